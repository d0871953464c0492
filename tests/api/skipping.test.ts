import { expect, test } from "vitest";
import { pathOf } from "../../src/api/model/names.js";
import { comparePackages, MANIFEST, summary, versions } from "../support/compare-packages.js";

const { findings, withDiff } = comparePackages();

const ID = "type Id = «string | number¦string»;";
const USE = (type) => `export declare function use(id: ${type}): void; export {};`;
const SPACE = "declare namespace Space { const a: 1; «const b: 2;¦» }";
const GET = (type) => `export declare function get(): ${type}; export {};`;
const BASE = "export interface Base { a: 1; «¦b?: 2;» }";
const dependency = (name, text) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", type: "module", types: "index.d.ts" },
  [`node_modules/${name}/index.d.ts`]: text,
});

/** In each, the text of `use` or `get` stays the same while its meaning changes. */
const HIDDEN_BREAKS = {
  "a chain of aliases": `${ID} type Key = Id; type Name = Key; ${USE("Name")}`,
  "a computed key that is named as a primitive": `declare const string: "«a¦b»"; ${USE("{ [ string ]: 1 }")}`,
  "a value that is named as a primitive": `declare const number: «1 | 2¦1»; ${USE("typeof number")}`,
  "a new declaration that shadows a global": `«¦interface Date { mine: true }» ${USE("Date")}`,
  "a new declaration that shadows in a namespace": `type Id = string | number;
    export declare namespace ns { «¦type Id = string;» ${USE("Id")} } export {};`,
  "an import from another file": {
    "index.d.ts": `import "./a.js"; import "./b.js"; import { Id } from "./«a¦b».js"; ${USE("Id")}`,
    "a.d.ts": "export type Id = string | number;",
    "b.d.ts": "export type Id = string;",
  },
  "a renamed import that is exported again": {
    "index.d.ts": `import { Key } from "./middle.js"; ${USE("Key")}`,
    "middle.d.ts": 'import { Id as Key } from "./a.js"; export { Key };',
    "a.d.ts": `export ${ID}`,
  },
  "a default import that is exported again": {
    "index.d.ts": `import { Key } from "./middle.js"; ${USE("Key")}`,
    "middle.d.ts": 'import Key from "./a.js"; export { Key };',
    "a.d.ts": `${ID} export default Id;`,
  },
  "a default import that becomes a namespace import": {
    "index.d.ts": `import «¦* as »all from "./a.js"; ${GET("typeof all")}`,
    "a.d.ts": "declare const all: { a: 1 }; export default all;",
  },
  "an import type of a default export": {
    "index.d.ts": USE('import("./a.js").default'),
    "a.d.ts": `${ID} export default Id;`,
  },
  "an export whose name is a string": {
    "index.d.ts": `import { "the id" as Key } from "./a.js"; ${USE("Key")}`,
    "a.d.ts": `${ID} export { Id as "the id" };`,
  },
  "a star that leads elsewhere": {
    "index.d.ts": `import "./a.js"; import "./b.js"; import { Id } from "./middle.js"; ${USE("Id")}`,
    "middle.d.ts": 'export * from "./«a¦b».js";',
    "a.d.ts": "export type Id = string | number;",
    "b.d.ts": "export type Id = string;",
  },
  "typeof a module that loses a star": {
    "index.d.ts": `import "./a.js"; ${GET('typeof import("./middle.js")')}`,
    "middle.d.ts": 'export declare const a: 1; «export * from "./a.js";¦»',
    "a.d.ts": "export declare const b: 2;",
  },
  "typeof a module that is exported as a namespace": {
    "index.d.ts": `import { all } from "./middle.js"; ${GET("typeof all")}`,
    "middle.d.ts": 'export * as all from "./a.js";',
    "a.d.ts": "export declare const a: 1; «export declare const b: 2;¦»",
  },
  "typeof a renamed namespace": {
    "index.d.ts": `import { Space as Other } from "./a.js"; ${GET("typeof Other")}`,
    "a.d.ts": `export ${SPACE}`,
  },
  "typeof an exported constant": `export declare const key: «string | number¦string»; ${USE("typeof key")}`,
  "a computed key": `export declare const key: "«a¦b»"; ${GET("{ [key]: 1 }")}`,
  "the keys of an exported type's subtype": `${BASE} export interface Sub extends Base {} ${GET("keyof Sub")}`,
  "a default that a generic computes with": `${BASE} interface Keys<T = Base> { key: keyof T } ${GET("Keys")}`,
  "the keys of an alias for a member": `${BASE} export interface Config { base: Base } export type Picked = Config["base"];
    ${GET("keyof Picked")}`,
  "an augmentation through a file that passes the type on": {
    "index.d.ts": `import "./b.js"; import { Options } from "./a.js"; ${USE("Options")}`,
    "a.d.ts": "export interface Options { a?: 1 }",
    "all.d.ts": 'export { Options } from "./a.js";',
    "b.d.ts": 'import "./all.js"; declare module "./all.js" { interface Options { b«?¦»: 2 } }',
  },
  "minified aliases that change places in the chunk alone": {
    "index.d.ts": `import { a as Id } from "./chunk.js"; ${USE("Id")}`,
    "chunk.d.ts": "type Wide = string | number; type Narrow = string; export { Wide as «a¦b», Narrow as «b¦a» };",
  },
  "a break in the CommonJS copy alone": {
    "package.json": { ...MANIFEST, exports: { import: "./index.mjs", require: "./index.cjs" } },
    "index.d.mts": `import { Id } from "./id.mjs"; ${USE("Id")}`,
    "index.d.cts": `import { Id } from "./id.cjs"; ${USE("Id")}`,
    "id.d.mts": "export type Id = string | number;",
    "id.d.cts": `export ${ID}`,
  },
  "a name that a namespace uses and passes on": `${ID} declare namespace ns { export type Mine = Id; export { Id }; }
    export declare const first: ns.Mine; ${USE("ns.Id")}`,
  "a member that takes another type parameter": `interface Pair<T, T$1> { held: «T¦T$1» } ${GET("Pair<1, 2>")}`,
  "a base with other arguments": `interface Box<T> { use(id: T): void }
    interface Mine extends Box<«string | number¦string»> {} ${GET("Mine")}`,
  "a merged declaration": `interface Options { a?: 1 } «¦interface Options { b: 2 }» ${USE("Options")}`,
  "an augmentation in another file": {
    "index.d.ts": `import "./b.js"; import { Options } from "./a.js"; ${USE("Options")}`,
    "a.d.ts": "export interface Options { a?: 1 }",
    "b.d.ts": 'declare module "./a.js" { interface Options { b«?¦»: 2 } } export {};',
  },
  "a dependency's dependency": {
    "index.d.ts": `import { Key } from "outer"; ${USE("Key")}`,
    ...dependency("outer", 'import { Id } from "inner"; export type Key = Id;'),
    ...dependency("inner", `export ${ID}`),
  },
  "a default export that is passed on": {
    "index.d.ts": `import Key from "./types/index.js"; ${USE("Key")}`,
    "types/index.d.ts": 'export { default } from "./a.js";',
    "types/a.d.ts": `${ID} export default Id;`,
  },
  "a default export that becomes another": {
    "index.d.ts": `import Key from "./a.js"; ${USE("Key")}`,
    "a.d.ts": "type A = string | number; type B = string; export default «A¦B»;",
  },
  "a default interface": {
    "index.d.ts": `import Key from "./a.js"; ${USE("Key")}`,
    "a.d.ts": "export default interface Options { a«?¦»: 1 }",
  },
  "an export assignment": {
    "index.d.ts": `import Key = require("./a.cjs"); ${USE("Key")}`,
    "a.d.cts": `${ID} export = Id;`,
  },
  "a namespace that leads to another file": {
    "index.d.ts": `import "./a.js"; import "./b.js"; import { all } from "./middle.js"; ${USE("all.Id")}`,
    "middle.d.ts": 'export * as all from "./«a¦b».js";',
    "a.d.ts": "export type Id = string | number;",
    "b.d.ts": "export type Id = string;",
  },
  "an import alias of a namespace": `declare namespace A { type Id = string | number } declare namespace B { type Id = string }
    import Chosen = «A¦B»; ${USE("Chosen.Id")}`,
  "a declaration that hides a star's": {
    "index.d.ts": `import { Id } from "./middle.js"; ${USE("Id")}`,
    "middle.d.ts": 'export * from "./a.js"; «¦export type Id = string;»',
    "a.d.ts": "export type Id = string | number;",
  },
  "a member that a namespace stops exporting": `type Id = string;
    declare namespace ns { type Id = string | number; «¦export {};» } declare namespace ns { type Key = Id } ${USE("ns.Key")}`,
  "a subpath import that leads elsewhere": {
    "package.json": JSON.stringify({ ...MANIFEST, imports: { "#id": { types: "./«a¦b».d.ts" } } }),
    "index.d.ts": `import "./a.js"; import "./b.js"; import { Id } from "#id"; ${USE("Id")}`,
    "a.d.ts": "export type Id = string | number;",
    "b.d.ts": "export type Id = string;",
  },
  "an internal type with the name of an exported one": {
    "index.d.ts": `export { Id } from "./a.js"; export { use } from "./b.js";`,
    "a.d.ts": "export type Id = «1¦2»;",
    "b.d.ts": `${ID} ${USE("Id")}`,
  },
  "the last of many namesakes that all change": {
    "index.d.ts": `${[..."abcde"].map((name) => `import "./${name}.js";`).join("")} import { Id } from "./z.js"; ${USE("Id")}`,
    ...Object.fromEntries([..."abcdez"].map((name) => [`${name}.d.ts`, `export ${ID}`])),
  },
  "a namesake that changes only through another type": {
    "index.d.ts": `import "./a.js"; import * as b from "./b.js"; ${USE("b.Id")}`,
    "a.d.ts": "export type Id = «1¦2»;",
    "b.d.ts": "type Inner = «string | number¦string»; export type Id = Inner; export {};",
  },
  "a declaration that is now exported, and hides a star's": {
    "index.d.ts": `import { Id } from "./middle.js"; ${USE("Id")}`,
    "middle.d.ts": 'export * from "./a.js"; «¦export »type Id = string; export {};',
    "a.d.ts": "export type Id = string | number;",
  },
  "a redirected import whose namesake changes too": {
    "index.d.ts": `import "./c.js"; import { Id } from "./middle.js"; ${USE("Id")}`,
    "middle.d.ts": 'import "./a.js"; import "./b.js"; import { Id } from "./«a¦b».js"; export { Id };',
    "a.d.ts": "export type Id = string | number;",
    "b.d.ts": "export type Id = string;",
    "c.d.ts": "export type Id = «1¦2»;",
  },
  "an enum whose values shift": `declare const enum Level { «¦None, »Low } ${USE(`\`\${Level.Low}\``)}`,
  "a type parameter's default": `interface Box<T = «string | number¦string»> { held: T } ${USE("Box")}`,
  "typeof a function's overloads": `declare function inner(a: 1): void; «declare function inner(a: 2): void;¦» ${GET("typeof inner")}`,
  "a member that computes with this": `export interface Api { «a: 1;¦» b: 2; use(id: Exclude<keyof (this), "use">): void }`,
  "a JSON module": {
    "index.d.ts": `import data from "./data.json" with { type: "json" }; ${GET("typeof data")}`,
    "data.json": '{ "a": 1«, "b": 2¦» }',
  },
  "slashes in a nested template": `type Id = \`a\${\`//«b¦c»\`}\`;\n${USE("Id")}`,
  "a line break that ends a member": `interface Result { readonly«\n¦ »a: 1 } ${GET("Result")}`,
  "a name after a no-break space": `${ID} ${USE("\u00a0Id")}`,
  "a name with an escape": `${ID} ${USE("\\u0049d")}`,
  "a type that is inferred from source": {
    "package.json": { name: "pkg", version: "1.0.0", type: "module", exports: "./index.ts" },
    "index.ts": `export const id = «1 as string | number¦"" as string»; export function use(value = id) {}`,
  },
};

test.for(Object.entries(HIDDEN_BREAKS))("skipping does not hide %s", async ([, files]) => {
  const pair = versions(files);
  const everything = (await findings(pair, { skipUnchanged: false })).map(summary);

  expect(everything.join("\n")).toMatch(/\b(use|get)\(.*: proven/);
  expect((await findings(pair)).map(summary)).toEqual(everything);
});

test("what a change cannot reach is skipped", () => {
  const pair = versions(`${ID} ${USE("Id")} ${BASE} /** «Old¦New» words. */ ${GET("Promise<Base>")}`);
  const items = (diff) => diff.comparison.places.baseline.filter(({ depth }) => depth === 2).map(pathOf);

  expect(new Set(withDiff(pair, items))).toEqual(new Set(["Base", "use"]));
  expect(new Set(withDiff(pair, items, { skipUnchanged: false }))).toEqual(new Set(["Base", "get", "use"]));
});

test("a mention of a changed type's namesake is skipped", () => {
  const pair = versions({
    "index.d.ts": `import * as a from "./a.js"; import * as b from "./b.js"; ${USE("a.Id")} ${GET("b.Id")}`,
    "a.d.ts": `export ${ID}`,
    "b.d.ts": "export type Id = number;",
  });
  const items = (diff) => diff.comparison.places.baseline.filter(({ depth }) => depth === 2).map(pathOf);

  expect(new Set(withDiff(pair, items))).toEqual(new Set(["use"]));
});
