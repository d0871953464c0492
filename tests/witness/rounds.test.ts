import { describe, expect, onTestFinished, test } from "vitest";
import { snippetsOf } from "../../src/api/codegen/markers.js";
import { TOO_LARGE } from "../../src/api/codegen/spelling-printer.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { UNSUPERVISED } from "../../src/compiler/supervision.js";
import { emptyProofLog, tryWitnesses } from "../../src/prove/try-witnesses.js";
import { comparePackages, versions } from "../support/compare-packages.js";
import { MONSTER } from "../support/monster.js";

const { withDiff } = comparePackages();
const PAIR = versions(`export declare function use(id: «string | number¦string»): void; ${MONSTER.declarations}`);
const [PROVES, PASSES] = ["pkg.use(1);", 'pkg.use("");'];

function candidate(path, use, more = {}) {
  const witness = { hint: "", code: `import * as pkg from "pkg";\n// use\n${use}` };
  return { lint: "lint", entry: "pkg", condition: "import", path, depth: 0, causes: [path], witness, ...more };
}

/** A choice between these uses, the first being the plain one. */
const varied = (diff, uses) =>
  snippetsOf(diff).marker(uses.join(), "", () => ({ kind: "choice", group: "use", options: uses }));
const passing = (length) => Array.from({ length }, (_, index) => `pkg.use("${index}");`);

async function tried(candidatesOf, { supervision, everyPath } = {}) {
  const compiler = supervision && openCompiler({ supervision: { ...UNSUPERVISED, ...supervision } });
  onTestFinished(() => compiler?.close());
  const log = emptyProofLog();
  const trials = await withDiff(PAIR, (diff) => tryWitnesses(diff, candidatesOf(diff), { log, everyPath }), {
    compiler,
  });
  const results = trials.map(({ candidate, witness, spared }) => [candidate.path, witness.status, spared.length]);
  return { log, trials, results, cutOffs: log.cutOffs.map(({ kind, candidate }) => `${kind} ${candidate.path}`) };
}

test("a cause is proven once, by its shallowest path, and the other witnesses are never read", async () => {
  const deep = Array.from({ length: 500 }, (_, index) =>
    Object.defineProperty(candidate(`deep${index}`, "", { depth: 2, causes: ["x"] }), "witness", {
      get: () => expect.unreachable("a spared witness was read"),
    }),
  );
  const { results, log } = await tried(() => [...deep, candidate("near", PROVES, { depth: 1, causes: ["x"] })]);

  expect(results).toEqual([["near", "proven", 500]]);
  expect(log).toMatchObject({ candidates: 501, spared: 500, witnesses: 1, variations: 1, programs: 2 });
});

test("other paths are tried until one proves, and causes join through a candidate that has both", async () => {
  const candidates = () => [
    candidate("a", PASSES, { causes: ["x"] }),
    candidate("b", PROVES, { causes: ["y"] }),
    candidate("c", PROVES, { causes: ["x", "y"] }),
    candidate("d", PROVES, { causes: ["x"], lint: "other" }),
  ];

  expect((await tried(candidates)).results).toEqual([
    ["a", "refuted", 0],
    ["b", "proven", 1],
    ["d", "proven", 0],
  ]);
  expect((await tried(candidates, { everyPath: true })).log).toMatchObject({ witnesses: 4, spared: 0 });
});

test("variations stop soon after a proof, and a refutation has had them all", async () => {
  const early = await tried((diff) => [candidate("early", varied(diff, [PASSES, PROVES, ...passing(900)]))]);
  const late = await tried((diff) => [candidate("late", varied(diff, [...passing(900), PROVES]))]);
  const never = await tried((diff) => [candidate("never", varied(diff, passing(900)))]);

  expect([early, late, never].map(({ results }) => results[0][1])).toEqual(["proven", "proven", "refuted"]);
  expect(early.log.variations).toBeLessThan(150);
  expect(never.log.variations).toBe(900);
  expect(never.log.programs).toBeLessThanOrEqual(12);
});

test.for([
  ["memory", { seconds: 600, megabytes: 60 }],
  ["time", { seconds: 1, megabytes: 100_000 }],
])("a witness that needs too much %s costs one finding's proof, and is not refuted", async ([resource, allowance]) => {
  const { results, cutOffs, trials } = await tried(
    (diff) => [
      candidate("before", varied(diff, [PASSES, PROVES])),
      candidate("monster", varied(diff, [PASSES, MONSTER.use, `${MONSTER.use} // again`])),
      candidate("after", varied(diff, [PASSES, "pkg.use(2);"])),
    ],
    { supervision: { allowance } },
  );

  expect(results.map(([, status]) => status)).toEqual(["proven", "inconclusive", "proven"]);
  expect(cutOffs).toEqual([`witness-${resource} monster`]);
  expect(trials[1].witness.reason).toContain("the compiler needs more than");
});

test("the variations of a witness share one allowance of time", async () => {
  const slow = Array.from({ length: 400 }, (_, index) => `type T = pkg.Many<${index}>;`);
  const { results, cutOffs } = await tried((diff) => [candidate("slow", varied(diff, slow))], {
    supervision: { allowance: { seconds: 1, megabytes: 100_000 } },
  });

  expect([results, cutOffs]).toEqual([[["slow", "inconclusive", 0]], ["witness-time slow"]]);
});

test("the other paths to a cause that exhausts the compiler are not tried", async () => {
  const paths = () => ["a", "b", "c"].map((path) => candidate(path, MONSTER.use, { causes: ["x"] }));
  const { results, log } = await tried(paths, { supervision: { allowance: { seconds: 600, megabytes: 60 } } });

  expect(results).toEqual([["a", "inconclusive", 2]]);
  expect(log.witnesses).toBe(1);
});

test("a chunk whose process dies while loading is halved, and loses nothing", async () => {
  let started = 0;
  // The first process holds the API, and the next two are the provers.
  const onStart = (pid) => [2, 3].includes(++started) && process.kill(pid, "SIGKILL");
  const four = () => [1, 2, 3, 4].map((id) => candidate(`p${id}`, `pkg.use(${id});`));
  const { results, log } = await tried(four, { supervision: { onStart } });

  expect(results.map(([, status]) => status)).toEqual(Array(4).fill("proven"));
  expect(log.programs).toBeGreaterThanOrEqual(6);
});

test("a compiler that always dies gives no verdict", async () => {
  let started = 0;
  const onStart = (pid) => ++started > 1 && process.kill(pid, "SIGKILL");
  const { results, cutOffs } = await tried(() => [candidate("a", PASSES)], { supervision: { onStart } });

  expect([results, cutOffs]).toEqual([[["a", "inconclusive", 0]], ["compiler-crash a"]]);
});

test("a variation is not compiled if it has the copy that broke the plain witness's set-up", async () => {
  const candidates = (diff) => {
    const copy = snippetsOf(diff).marker("copy", "Copy", (own) => ({
      kind: "declaration",
      text: `type ${own}<T extends Parameters<typeof import("pkg").use>[0] = 1> = T;`,
    }));
    const withCopy = passing(50).map((use) => `${use} type Used = ${copy};`);
    return [candidate("copy", varied(diff, [...withCopy, PROVES]))];
  };
  const { results, log } = await tried(candidates);

  expect(results).toEqual([["copy", "proven", 0]]);
  expect(log.variations).toBe(2);
});

test("a witness's line for `lib` is a list", async () => {
  const witness = {
    hint: "",
    code: '// @lib: es2022, dom\nimport * as pkg from "pkg";\n// use\npkg.use(window.length);',
  };
  const { trials } = await tried(() => [candidate("listed", "", { witness })]);

  expect(trials[0].witness).toMatchObject({ status: "proven", compilerOptions: { lib: ["es2022", "dom"] } });
});

describe("among the paths of one cause", () => {
  const paths = (uses) => uses.map((use, depth) => candidate(`path${depth}`, use, { depth, causes: ["x"] }));
  const huge = (uses) => uses.map((use) => `${use} // ${"x".repeat(100_000)}`);

  test("none is tried after five huge witnesses, and the cause is left undecided", async () => {
    const { results, cutOffs, log } = await tried(() => paths([...huge(passing(20)), PROVES]));

    expect(results).toEqual([
      ["path0", "refuted", 0],
      ["path1", "inconclusive", 19],
    ]);
    expect(cutOffs).toEqual(["witness-size path1"]);
    expect(log.witnesses).toBe(5);
  });

  test("nor after five that were too large to write out", async () => {
    const { cutOffs, log } = await tried(() => paths(passing(20).map((use) => `${use} let a: ${TOO_LARGE};`)));

    expect(cutOffs).toEqual(["witness-size path1"]);
    expect(log.witnesses).toBe(5);
  });

  test("a small witness still proves after four huge ones", async () => {
    const { results, cutOffs } = await tried(() => paths([...huge(passing(4)), ...passing(20), PROVES]));

    expect(results.at(-1)).toEqual(["path24", "proven", 0]);
    expect(cutOffs).toEqual([]);
  });

  test("five huge ones that leave none untried are refuted", async () => {
    const { results, cutOffs } = await tried(() => paths(huge(passing(5))));

    expect(results.map(([, status]) => status)).toEqual(Array(5).fill("refuted"));
    expect(cutOffs).toEqual([]);
  });
});
