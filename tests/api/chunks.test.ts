import { expect, test } from "vitest";
import { isChunk } from "../../src/api/program/entries/is-chunk.js";
import { PackageLayout } from "../../src/api/program/entries/package-layout.js";
import { comparePackages, MANIFEST } from "../support/compare-packages.js";

const { write, findings } = comparePackages();

function chunksIn(files, otherFiles = {}) {
  const [layout, other] = [files, otherFiles].map((each) => new PackageLayout(write(each)));
  return layout.files.filter((file) => isChunk(layout, file, other));
}

/** Code and declarations for an index that passes on one flag. */
const flags = (file, name) => ({
  "index.js": `export { ${name} } from "./flags/${file}.js";`,
  "index.d.ts": `export { ${name} } from "./flags/${file}.js";`,
  [`flags/${file}.js`]: `export const ${name} = "";`,
  [`flags/${file}.d.ts`]: `export declare const ${name}: string;`,
});

test("a module with digits in its name is no chunk, though the index passes it on and a like one comes", async () => {
  const manifest = { ...MANIFEST, exports: { ".": "./index.js", "./flags/*": "./flags/*.js" } };
  const pair = [flags("eu-4x3-wide", "wide"), flags("eu-1x1-tiny", "tiny")];
  const found = await findings(pair.map((files) => ({ ...files, "package.json": manifest })));

  expect(chunksIn(...pair)).toEqual([]);
  expect(found.map(({ entry }) => entry)).toContain("pkg/flags/eu-4x3-wide");
});

test("a file that exports minified aliases is a chunk", () => {
  expect(chunksIn({ "shared-Bx0iZ_1k.js": "const parse = 1; export { parse as p };" })).toEqual(["shared-Bx0iZ_1k.js"]);
});

test("code without declarations is a chunk where its importer has them, and so is what it imports", () => {
  const files = {
    "index.js": 'import "./shared-4QZ7RGHU.js";',
    "index.d.ts": "",
    "shared-4QZ7RGHU.js": 'require("./inner-Bx0iZ_1k");',
    "inner-Bx0iZ_1k.js": "",
  };

  expect(chunksIn(files)).toEqual(["inner-Bx0iZ_1k.js", "shared-4QZ7RGHU.js"]);
});

test("code without declarations is no chunk where its plainly named neighbours have none either", () => {
  const index = 'export * from "./eu-4x3-wide.js"; export * from "./peru.js";';

  expect(chunksIn({ "index.js": index, "index.d.ts": "", "eu-4x3-wide.js": "", "peru.js": "" })).toEqual([]);
});

test("a file is a chunk if one of another hash gives the same names in the other version", () => {
  const pair = ["core-4QZ7RGHU", "core-Bx0iZ_1k"].map((file) => flags(file, "all"));

  expect(chunksIn(...pair)).toEqual(["flags/core-4QZ7RGHU.d.ts", "flags/core-4QZ7RGHU.js"]);
});
