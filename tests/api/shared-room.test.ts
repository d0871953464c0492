import { expect, onTestFinished, test } from "vitest";
import { install } from "../../src/api/program/load-program.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { openSharedRoom } from "../../src/compiler/shared-room.js";
import { UNSUPERVISED } from "../../src/compiler/supervision.js";
import { comparePackages } from "../support/compare-packages.js";
import { MONSTER } from "../support/monster.js";

const { write } = comparePackages();

test.for([
  ["two that fit", { first: [90, true], second: [60, true] }, []],
  ["two that do not", { first: [90, true], second: [70, true] }, ["second"]],
  ["a large one that is idle", { first: [70, true], second: [90, false] }, ["second"]],
  ["one that has grown, beside one that has not", { first: [160, true], second: [0, true] }, []],
])("with an allowance of 100 MB: %s", ([, tenants, expected]) => {
  const room = openSharedRoom(100);
  const evicted = [];
  for (const [name, [growth, isChecking]] of Object.entries(tenants)) {
    room.enter({ growth: () => growth, isChecking: () => isChecking, evict: () => evicted.push(name) });
  }
  room.settle();

  expect(evicted).toEqual(expected);
});

test("a witness whose prover made room for the other is judged on its own allowance", async () => {
  const compiler = openCompiler({ supervision: { ...UNSUPERVISED, allowance: { seconds: 600, megabytes: 200 } } });
  onTestFinished(() => compiler.close());
  const { project } = install(compiler, "current", write({ "index.d.ts": MONSTER.declarations }), "pkg");
  const files = new Map([["witness.mts", `import * as pkg from "pkg";\n${MONSTER.use}`]]);
  const options = { strict: true, module: "nodenext", types: [] };
  const kinds = [];

  await Promise.all(
    Object.values(compiler.provers).map((prover) =>
      prover.check({
        files: [`${project.folder}/witness.mts`],
        programOf: (roots) => project.setUp({ files, options }, roots),
        isWanted: () => true,
        onResult: (_, result) => kinds.push(result.kind),
      }),
    ),
  );

  expect(kinds).toEqual(["witness-memory", "witness-memory"]);
});
