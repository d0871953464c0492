import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { comparePackages, summary, versions } from "../support/compare-packages.js";
import { tempFolder, under } from "../support/temp-folder.js";

const { findings } = comparePackages();
const installed = (name, files, fields = {}) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", ...fields },
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
const TYPES = { "index.d.ts": "export interface Color { hex: string }" };
const TYPED = installed("palette", TYPES);
const UNTYPED = { ...installed("palette", { "index.js": "" }), ...installed("@types/palette", TYPES) };
const uses = (specifier) => `import type { Color } from "${specifier}"; export declare function fill(a: Color): void;`;
const beginsToUse = (specifier) => `export declare const a: 1; «¦${uses(specifier)}»`;

async function found(text, fields, more = {}) {
  const manifest = `{ "name": "pkg", "version": "1.0.0", "type": "module", "exports": "./index.js", ${fields} }`;
  return (await findings(versions({ "package.json": manifest, "index.d.ts": text, ...more }))).map(summary);
}

test.for([
  ["is installed for the author", '"devDependencies": { "palette": "1" }', TYPED, "palette"],
  ["is not installed", '"devDependencies": { "palette": "1" }', {}, "palette"],
  ["has its types from the author's `@types`", '"dependencies": { "palette": "1" }', UNTYPED, "@types/palette"],
])("a new import of a package that %s", async ([, fields, more, name]) => {
  expect(await found(beginsToUse("palette"), fields, more)).toEqual([`undeclared_types_imported ${name}: proven`]);
});

test("`@types` that have moved to the development dependencies", async () => {
  const fields = '"dependencies": { "palette": "1"«, ¦ }, "devDependencies": { »"@types/palette": "1" }';

  expect(await found(uses("palette"), fields, UNTYPED)).toEqual(["undeclared_types_imported @types/palette: proven"]);
});

test("an alias from `paths` that the build has left in", async () => {
  expect(await found(uses("«./color.js¦@/color»"), '"x": 1', { "color.d.ts": TYPES["index.d.ts"] })).toEqual([
    "undeclared_types_imported @/color: proven",
  ]);
});

test("a reference to the types of a test runner", async () => {
  const text = '«¦/// <reference types="runner" />»\nexport declare const a: 1;';
  const more = installed("@types/runner", { "index.d.ts": "declare const it: 1;" });

  expect(await found(text, '"devDependencies": { "@types/runner": "1" }', more)).toEqual([
    "undeclared_types_imported runner: proven",
  ]);
});

test.for([
  ["a dependency", '"dependencies": { "palette": "1" }', TYPED],
  ["a dependency that is not installed", '"dependencies": { "palette": "1" }', {}],
  ["`@types` alone", '"dependencies": { "@types/palette": "1" }', UNTYPED],
  ["a peer, whose types users bring", '"peerDependencies": { "palette": "1" }', UNTYPED],
  ["an optional peer", '"peerDependenciesMeta": { "palette": { "optional": true } }', TYPED],
  [
    "what a dependency brings along",
    '"dependencies": { "kit": "1" }',
    { ...TYPED, ...installed("kit", {}, { dependencies: { palette: "1" } }) },
  ],
])("users get the types of %s", async ([, fields, more]) => {
  expect(await found(beginsToUse("palette"), fields, more)).toEqual([]);
});

test.for([
  ["a module of the host", beginsToUse("host:palette")],
  ["the package itself", 'export interface Color {} «¦export declare const a: import("pkg").Color;»'],
  ["an import for its effect", 'export declare const a: 1; «¦import "styles";»'],
  ["a package that the baseline imported so too", `${uses("palette")} «¦import type {} from "palette/more";»`],
])("%s is no finding", async ([, text]) => {
  expect(await found(text, '"x": 1')).toEqual([]);
});

test.for([
  ["./plugins/palette", []],
  ["./plugins/paint", ["undeclared_types_imported palette: proven"]],
])("who imports %s is taken to have the package that it is named after", async ([subpath, expected]) => {
  const pair = versions({
    "package.json": { name: "pkg", version: "1.0.0", type: "module", exports: { [subpath]: "./index.js" } },
    "index.d.ts": beginsToUse("palette"),
  });

  expect((await findings(pair)).map(summary)).toEqual(expected);
});

test.for([
  ["tsc", ["undeclared_types_imported palette: proven"]],
  ["bundle src/index.ts", []],
])("a working copy that `%s` has not built yet is judged by what that would write", async ([build, expected]) => {
  const manifest = {
    name: "pkg",
    version: "1.0.0",
    type: "module",
    exports: { types: "./dist/index.d.ts" },
    scripts: { build },
    devDependencies: { palette: "1" },
  };
  const [old, next] = versions({
    "package.json": manifest,
    "tsconfig.json": { compilerOptions: { declaration: true, module: "nodenext", rootDir: "src", outDir: "dist" } },
    "src/index.ts": beginsToUse("palette"),
    ...TYPED,
  });
  const cwd = tempFolder({ ...under("old", old), ...under("new", next) });

  const { packages } = await check({ cwd, baseline: "old", current: "new" });

  expect(packages[0].findings.map(summary)).toEqual(expected);
});

test.for(["@ts-ignore", "@ts-nocheck"])("an import under `%s` is not blamed for another error", async (comment) => {
  const text = `«¦// ${comment}\n${uses("palette")}»\nexport * from "./more.js";`;
  const more = { "more.d.ts": "«¦type B = 1; type B = 2;» export declare const a: 1; export {};" };

  expect(await found(text, '"x": 1', more)).toEqual(["declaration_error_added B: proven"]);
});
