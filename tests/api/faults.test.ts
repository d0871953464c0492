import { expect, onTestFinished, test, vi } from "vitest";
import { MAX_PLACE_DEPTH } from "../../src/api/diff/walk.js";
import { findChanges } from "../../src/causes/find-changes.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { HomeLost } from "../../src/compiler/home-prover.js";
import { UNSUPERVISED } from "../../src/compiler/supervision.js";
import { UserError } from "../../src/user-error.js";
import { allLints, comparePackages, isDenied, summary, versions } from "../support/compare-packages.js";

const { findings, withDiff } = comparePackages();
const ID = "«string | number¦string»";
const NARROWED = versions(`export declare function use(id: ${ID}): void;`);

async function refusalOf(work) {
  try {
    await work();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
  return expect.unreachable("it was not refused");
}

const ENDLESS = {
  "a recursive alias": `type Json = ${ID} | Json[] | { [key: string]: Json }; export declare function use(a: Json): void;`,
  "interfaces that lead to each other": `interface A { b?: B } interface B { a?: A; id: ${ID} }
    export declare function use(a: A): void;`,
  "a generic that grows": `interface Nest<T> { deeper?: Nest<T[]>; wider?: Nest<[T, T]>; id: ${ID} }
    export declare function use(a: Nest<1>): void;`,
  "an alias that grows": `type Chain<T> = { next<U>(u: U): Chain<T | U>; pair(): Chain<{ t: T }>; use(id: ${ID}): void };
    export declare const chain: Chain<1>;`,
  "a conditional type without end": `type Loop<T> = T extends never ? 1 : Loop<[T]>;
    export declare function use(id: ${ID}, loop?: Loop<1>): void;`,
  "a conditional type whose arguments double": `type Walk<T, K> = T extends K ? 1 : Walk<T[keyof T], [K, K]>;
    export declare function use<T>(id: ${ID} | Walk<T, 1>[]): void;`,
  "an alias of itself": `type A = B; type B = A; export declare function use(id: ${ID}, a?: A): void;`,
  "a class that extends itself": `export declare class A extends B { use(id: ${ID}): void } declare class B extends A {}`,
  "a namespace that holds itself": `export declare namespace a { export import b = a; export function use(id: ${ID}): void; }`,
  "a function that returns itself": `declare function f(id: ${ID}): typeof f; export declare const g: typeof f;`,
};

test.for(Object.entries(ENDLESS))("a break in %s is found once", async ([, text]) => {
  const found = await findings(versions(`${text} export {};`));

  expect(found.map(summary)).toHaveLength(1);
  expect(found.filter(isDenied)).toHaveLength(1);
});

test("circular re-exports are followed once", async () => {
  const pair = versions({
    "index.d.ts": 'export * from "./a.js"; export * as self from "./index.js"; export { loop } from "./a.js";',
    "a.d.ts": `export * from "./index.js"; export { loop } from "./index.js"; export declare function use(id: ${ID}): void;`,
  });

  expect((await findings(pair)).map(summary)).toEqual(["parameter_type_narrowed use(id): proven"]);
});

test.for([
  ["old", "«(¦»", "give another --baseline"],
  ["new", "«¦(»", "mend or rebuild"],
])("a syntax error in the %s version is refused at its place", async ([label, mistake, advice]) => {
  const pair = versions({ "index.d.ts": 'export * from "./a.js";', "a.d.ts": `\nexport type A = ${mistake}1;` });
  const error = await refusalOf(() => findings(pair));

  expect(error.message).toContain("syntax error");
  expect(error.help).toContain(advice);
  expect(error.place).toEqual({ file: `${label}/a.d.ts`, line: 2, column: 19 });
});

test("a baseline that exports nothing is refused", async () => {
  const pair = versions('export * from "./absent.js";');

  expect((await refusalOf(() => findings(pair))).message).toContain("export nothing");
});

const doubling = (pair, beside = "") => {
  const levels = Array.from({ length: 30 }, (_, at) => `type L${at} = ${pair.replaceAll("#", `L${at + 1}`)};`);
  return versions(
    `${levels.join("\n")} type L30 = ${ID}; export declare function use(a: L0 ${beside}): void; export {};`,
  );
};

test("a type that comes twice at each of many levels is compared", async () => {
  expect((await findings(doubling("[#, #]"))).filter(isDenied)).toHaveLength(1);
});

test("a type that comes twice at each of many levels, under other type parameters each time, is compared", async () => {
  const found = await findings(doubling("[<A>(a: A) => #, <B>(b: B) => #]", "«| null¦»"));

  expect(found.filter(isDenied).map(summary)).toEqual(["parameter_type_narrowed use(a): proven"]);
});

test("a type that is too large to write out is refused", async () => {
  const list = (length, element) => `[${Array(length).fill(element)}]`;
  const pair = versions(`type Row<T> = ${list(300, "T")};
    export declare function use<T>(a: ${list(2000, "Row<T>")} «| null¦»): void; export {};`);

  expect((await refusalOf(() => findings(pair))).message).toContain("parts when written out");
});

const chain = (length) =>
  versions(`${Array.from({ length }, (_, at) => `interface N${at} { n: N${at + 1} }`).join("\n")}
    interface N${length} { id: «string¦number» } export declare const first: N0; export {};`);

test("a break far down is found, and an API past the depth limit is refused", async () => {
  expect((await findings(chain(60))).filter(isDenied)).toHaveLength(1);
  expect((await refusalOf(() => findings(chain(MAX_PLACE_DEPTH)))).message).toContain(
    `more than ${MAX_PLACE_DEPTH} deep`,
  );
});

test("a type that is written too deep for the stack is refused", async () => {
  const pair = versions(`export declare const deep: ${"{ a: ".repeat(5000)}«string¦number»${" }".repeat(5000)};`);

  expect((await refusalOf(() => findings(pair))).message).toMatch(/nest/);
});

function ownCompiler(options) {
  const compiler = openCompiler(options);
  onTestFinished(() => compiler.close());
  return compiler;
}

const expectGone = (pid) => vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), 60_000);

test.for(["loading", "comparing", "compiling witnesses"])(
  "a compiler that dies before %s is reported",
  async (phase) => {
    const compiler = ownCompiler();
    const reach = (now) => now === phase && process.kill(compiler.pid, "SIGKILL");
    const work = (diff) => {
      reach("comparing");
      void diff.guard(() => diff.comparison);
      reach("compiling witnesses");
      return findChanges(diff, allLints);
    };
    reach("loading");

    expect((await refusalOf(() => withDiff(NARROWED, work, { compiler }))).message).toContain("stopped unexpectedly");
    await expectGone(compiler.pid);
  },
);

test("a compiler that a witness takes down leaves no watch open, and asks for a new start", async () => {
  const open = new Set();
  const watch = (limits) => {
    open.add(limits);
    process.kill(limits.pid, "SIGKILL");
    return () => open.delete(limits);
  };
  const compiler = ownCompiler({ provesAtHome: true, supervision: { ...UNSUPERVISED, watch } });

  await expect(findings(NARROWED, { compiler })).rejects.toThrow(HomeLost);
  await expectGone(compiler.pid);
  await vi.waitFor(() => expect([...open]).toEqual([]), 60_000);
  expect(() =>
    compiler.guard("pkg", () => compiler.api.parseJsonConfigFileContent({}, { configDirectory: "." })),
  ).toThrow(HomeLost);
});

// A stopped process stands for one that computes without end. Windows cannot stop one.
test.skipIf(process.platform === "win32")("a compiler that does not answer is ended at the time limit", async () => {
  const compiler = ownCompiler({ timeLimitSeconds: 0.2 });
  process.kill(compiler.pid, "SIGSTOP");

  expect((await refusalOf(() => findings(NARROWED, { compiler }))).message).toContain("took more than 0.2 s");
  await expectGone(compiler.pid);
});

test("closing the compiler ends its process", async () => {
  const compiler = openCompiler();
  compiler.close();

  await expectGone(compiler.pid);
});
