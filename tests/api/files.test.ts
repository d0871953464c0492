import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasHash } from "../../src/api/program/entries/hashed-name.js";
import { readPackage } from "../../src/packages/read-package.js";
import { comparePackages, MANIFEST, summary, versions } from "../support/compare-packages.js";
import { under, writeTree } from "../support/temp-folder.js";

const { findings, withDiff, newFolder } = comparePackages();
const NARROWED = "export declare function use(id: «string | number¦string»): void;";
const PROVEN = ["parameter_type_narrowed use(id): proven"];

const SAMPLE = versions(`/* 😀 é */ export declare function größe(名前: «string | number¦string»): void;
// A comment.
«/** @internal */ export declare function hidden(): void;¦»
export interface Café {
\t/* 😀 */ «thé(): void;¦»
}`);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const SAVED_AS = {
  "plain UTF-8": (text) => text,
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => `${text}\n`.replaceAll("\n", "\r\n"),
  "lone carriage returns": (text) => text.replaceAll("\n", "\r"),
  "UTF-16": utf16,
  "big-endian UTF-16": (text) => utf16(text).swap16(),
};

test.for(Object.entries(SAVED_AS))(
  "declarations in %s give the same findings, at the right columns",
  async ([, save]) => {
    const underlined = ({ location: { side, line, column, endColumn } }) =>
      SAMPLE[side === "baseline" ? 0 : 1]["index.d.ts"].split("\n")[line - 1].slice(column - 1, endColumn - 1);
    const found = await findings(SAMPLE.map((files) => ({ "index.d.ts": save(files["index.d.ts"]) })));

    expect(found.map((each) => [summary(each), underlined(each)])).toEqual([
      ["member_missing Café.thé: proven", "thé(): void;"],
      ["parameter_type_narrowed größe(名前): proven", "string"],
    ]);
  },
);

test("saving a file in another way changes nothing", async () => {
  const text = `${SAMPLE[0]["index.d.ts"]}\nexport type Lines = \`a\nb\`;`;
  const pair = [text, utf16(text.replaceAll("\n", "\r\n"))].map((each) => ({ "index.d.ts": each }));

  expect(await findings(pair, { skipUnchanged: false })).toEqual([]);
});

test.for(["UTF-8 with a byte-order mark", "CRLF"])("a manifest in %s is read", async (form) => {
  const manifest = SAVED_AS[form](JSON.stringify(MANIFEST, null, "\t"));

  expect((await findings(versions({ "package.json": manifest, "index.d.ts": NARROWED }))).map(summary)).toEqual(PROVEN);
});

test("files and subpaths may have spaces and accents", async () => {
  const [found, ...others] = await findings(
    versions({
      "package.json": { ...MANIFEST, exports: { "./à la carte": { types: "./mes types/entrée.d.ts" } } },
      "mes types/entrée.d.ts": 'export * from "./plat du jour.js";',
      "mes types/plat du jour.d.ts": NARROWED,
    }),
  );

  expect([found, ...others].map(summary)).toEqual(PROVEN);
  expect([found.entry, found.location.file]).toEqual(["pkg/à la carte", "mes types/plat du jour.d.ts"]);
});

test("diagnostics do not name the folder that the package lies in", async () => {
  const [{ witness }] = await findings(versions("export interface Kept {} «export interface Gone {}¦»"));

  expect(witness.diagnostics).toEqual([{ code: 2694, message: `Namespace '"index"' has no exported member 'Gone'.` }]);
});

test("a package and its dependency are read through pnpm's links", async () => {
  const store = newFolder();
  const pair = ["Id | null", "Id"].map((type, index) => {
    const [own, dependency] = ["pkg", "dep"].map((name) => `node_modules/.pnpm/${name}@${index}/node_modules`);
    writeTree(store, {
      ...under(`${dependency}/dep`, {
        "index.d.ts": "export type Id = string | number;",
        "package.json": { ...MANIFEST, name: "dep", version: `${index}.0.0` },
      }),
      ...under(`${own}/pkg`, {
        "package.json": MANIFEST,
        "index.d.ts": `import { Id } from "dep"; export declare function use(id: ${type}): void;`,
      }),
    });
    const link = join(store, `app${index}/node_modules`);
    mkdirSync(link, { recursive: true });
    symlinkSync(join(store, dependency, "dep"), join(store, own, "dep"), "junction");
    symlinkSync(join(store, own, "pkg"), join(link, "pkg"), "junction");
    return readPackage(join(link, "pkg"));
  });

  expect((await findings(pair)).map((each) => [summary(each), each.location.file])).toEqual([
    [PROVEN[0], "index.d.ts"],
  ]);
});

test("declarations that resolve only for a bundler are read as a bundler does", async () => {
  const found = await findings(versions({ "index.d.ts": 'export * from "./use";', "use.d.ts": NARROWED }));

  expect(found.map(summary)).toEqual(PROVEN);
  expect(found[0].witness.compilerOptions.moduleResolution).toBe("bundler");
});

test("hashed chunks under a wildcard subpath are no API", async () => {
  const pair = ["chunk-4QZ7RGHU", "chunk-Bx0iZ_1k"].map((chunk, index) => ({
    "package.json": { ...MANIFEST, exports: { "./*": { types: "./dist/*.d.ts" } } },
    "dist/date-helpers.d.ts": `export { use } from "./${chunk}.js";`,
    [`dist/${chunk}.d.ts`]: `${versions(NARROWED)[index]["index.d.ts"]} export declare const inner${index}: 1;`,
  }));

  expect((await findings(pair)).map((each) => [summary(each), each.entry])).toEqual([[PROVEN[0], "pkg/date-helpers"]]);
});

test("source files under a wildcard subpath are no API", async () => {
  const pair = versions({
    "package.json": { ...MANIFEST, exports: { ...MANIFEST.exports, "./src/*": "./src/*" } },
    "index.d.ts": "export declare const a: 1;",
    "src/inner.ts": "export const «b¦c» = 1;",
  });

  expect(await findings(pair)).toEqual([]);
});

test.for(["pkg.cjs.js", "pkg.mjs.js", "pkg.json.js", "pkg.min.js"])("a deep file may be named %s", async (name) => {
  const without = { "package.json": { name: "pkg", version: "1.0.0" }, "index.d.ts": "export declare const a: 1;" };
  const whole = { ...without, [name]: "" };

  expect(await findings([whole, whole])).toEqual([]);
  expect(await findings([whole, without])).toMatchObject([
    { lint: "deep_file_missing", witness: { status: "proven" } },
  ]);
});

test("an import that does not resolve is named", () => {
  const pair = versions('import { Id } from "absent"; export declare function use(id: Id): void;');

  expect(withDiff(pair, (diff) => diff.unresolvedImports)).toEqual(
    ["baseline", "current"].map((side) => ({ side, specifier: "absent", file: "index.d.ts" })),
  );
});

const KEPT = "export declare const kept: 1;\n";
test.for([
  ["the re-export, when its file is still shipped", "export declare function gone(): void;", "index.d.ts:2"],
  ["the declaration, when that went too", "«export declare function gone(): void;¦export {};»", "gone.d.ts:1"],
])("a removed export is located at %s", async ([, declaration, place]) => {
  const pair = versions({ "index.d.ts": `${KEPT}«export { gone } from "./gone.js";¦»`, "gone.d.ts": declaration });

  expect((await findings(pair)).map(({ location }) => `${location.file}:${location.line}`)).toEqual([place]);
});

test.for([
  ["a star", { "index.d.ts": `${KEPT}«export * from "./gone.js";¦»` }, "index.d.ts:2"],
  [
    "an inner re-export",
    {
      "index.d.ts": 'export * from "./middle.js";',
      "middle.d.ts": `${KEPT}«export { gone } from "./gone.js";¦»`,
    },
    "middle.d.ts:2",
  ],
])("an export that went with %s is located there", async ([, files, place]) => {
  const pair = versions({ ...files, "gone.d.ts": "export declare function gone(): void;" });

  expect((await findings(pair)).map(({ location }) => `${location.file}:${location.line}`)).toEqual([place]);
});

test("a hash may look like letters of a word", () => {
  expect(["options-CLieo-zi.cjs", "date-fns-tz-UK.js", "use-debounce.js"].map(hasHash)).toEqual([true, false, false]);
});

test.for([
  ["without `exports`", { name: "pkg", version: "1.0.0", types: "index.d.ts" }, {}],
  ["from a folder with a manifest of its own", MANIFEST, { "web/package.json": { name: "pkg/web", type: "module" } }],
])("a package finds itself by its name %s, wherever it lies", async ([, manifest, others]) => {
  const files = versions({
    ...others,
    "package.json": manifest,
    "index.d.ts": 'export interface Id { id: string } export * from "./web/index.js";',
    "web/index.d.ts": 'import type { Id } from "pkg"; export declare function find(): Id«¦ | null»;',
  });

  expect(withDiff(files, (diff) => diff.unresolvedImports)).toEqual([]);
  expect((await findings(files)).map(summary)).toEqual(["return_type_widened find(): proven"]);
});

test("a package that depends on another release of its own name gets that release", async () => {
  const manifest = { name: "pkg", version: "1.0.0", types: "index.d.ts" };
  const files = versions({
    "package.json": { ...manifest, dependencies: { pkg: "^0.9.0" } },
    "index.d.ts": 'export { legacy } from "pkg";',
    "node_modules/pkg/package.json": { ...manifest, version: "0.9.0" },
    "node_modules/pkg/index.d.ts": "export declare function legacy(): string«¦ | null»;",
  });

  expect((await findings(files)).map(summary)).toEqual(["return_type_widened legacy(): proven"]);
});

test("a string that reads like an import is none", () => {
  const text = `export type Operator = "is distinct from" | "like" | "import from 'pkg/next' instead";
    export type Lost = import("absent").Lost;`;

  expect(withDiff(versions(text), (diff) => diff.unresolvedImports.map(({ specifier }) => specifier))).toEqual([
    "absent",
    "absent",
  ]);
});
