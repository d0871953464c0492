import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { install } from "../../src/api/program/load-program.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { comparePackages, MANIFEST } from "../support/compare-packages.js";

const { write } = comparePackages();
const options = { strict: true, module: "nodenext", types: [] };

function openProver() {
  const compiler = openCompiler();
  onTestFinished(() => compiler.close());
  const installed = (declarations, more = {}) =>
    install(compiler, "current", write({ "index.d.ts": declarations, ...more }), "pkg").project;
  async function errorCodes(project, texts) {
    const codes = [];
    await compiler.provers.baseline.check({
      files: [`${project.folder}/witness.mts`],
      programOf: (roots) => project.setUp({ files: new Map(Object.entries(texts)), options }, roots),
      isWanted: () => true,
      onResult: (_, diagnostics) => codes.push(...diagnostics.map(({ code }) => code)),
    });
    return codes;
  }
  return { installed, errorCodes, compiler };
}

const assigned = (type, from) => `import { id } from "${from}"; export const own: ${type} = id;`;

test("a prover sees the new text of a file whose name it has had before", async () => {
  const { installed, errorCodes } = openProver();
  const project = installed("export declare const id: string;");

  expect(await errorCodes(project, { "witness.mts": assigned("string", "pkg") })).toEqual([]);
  expect(await errorCodes(project, { "witness.mts": assigned("number", "pkg") })).toEqual([2322]);
  expect(await errorCodes(project, { "witness.mts": assigned("string", "pkg") })).toEqual([]);
});

test("a prover can be given the same program twice", async () => {
  const { installed, errorCodes } = openProver();
  const project = installed("export declare const id: string;");
  const witness = { "witness.mts": assigned("number", "pkg") };

  expect(await errorCodes(project, witness)).toEqual([2322]);
  expect(await errorCodes(project, witness)).toEqual([2322]);
});

test("a prover sees a package that was rebuilt in its folder", async () => {
  const { errorCodes, compiler } = openProver();
  const pkg = write({ "index.d.ts": "export declare const id: string;" });
  const witness = { "witness.mts": assigned("string", "pkg") };

  expect(await errorCodes(install(compiler, "current", pkg, "pkg").project, witness)).toEqual([]);
  writeFileSync(join(pkg.directory, "index.d.ts"), "export declare const id: number;");
  expect(await errorCodes(install(compiler, "current", pkg, "pkg").project, witness)).toEqual([2322]);
});

test("a prover sees an imported file come and change, while the witness stays the same", async () => {
  const { installed, errorCodes } = openProver();
  const project = installed("export {};");
  const witness = { "witness.mts": assigned("string", "./shared.mjs") };

  expect(await errorCodes(project, witness)).toEqual([2307]);
  expect(await errorCodes(project, { ...witness, "shared.mts": "export const id = 1;" })).toEqual([2322]);
  expect(await errorCodes(project, { ...witness, "shared.mts": 'export const id = "";' })).toEqual([]);
});

test("a prover can go from one version to the other", async () => {
  const { installed, errorCodes } = openProver();
  const [old, next] = ["string", "number"].map((type) => installed(`export declare const id: ${type};`));
  const witness = { "witness.mts": assigned("string", "pkg") };

  expect(await errorCodes(old, witness)).toEqual([]);
  expect(await errorCodes(next, witness)).toEqual([2322]);
  expect(await errorCodes(old, witness)).toEqual([]);
});

test("a prover resolves a subpath in each program, and not only in the first", async () => {
  const { installed, errorCodes } = openProver();
  const manifest = { ...MANIFEST, exports: { ".": "./index.js", "./internal/a": "./a.js" } };
  const project = installed("export {};", { "package.json": manifest, "a.d.ts": "export declare const id: string;" });

  expect(await errorCodes(project, { "witness.mts": assigned("string", "pkg/internal/a") })).toEqual([]);
  expect(await errorCodes(project, { "witness.mts": assigned("number", "pkg/internal/a") })).toEqual([2322]);
});
