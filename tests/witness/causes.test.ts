import { expect, test } from "vitest";
import { comparePackages, MANIFEST, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const USERS = ["a", "b", "c"].map((name) => `export declare function ${name}(id: Id): void;`).join("\n");

test("a removed class does not also report its members", async () => {
  const pair = versions(`export declare const kept: 1;
    «export declare class Client { constructor(a: 1); static make(): Client; send(a: 1): void; id: 1 }¦»`);

  expect((await findings(pair)).map(summary)).toEqual(["class_missing Client: proven"]);
});

test.for([
  ["an exported", "export", "Base"],
  ["an internal", "", "Left"],
])("a member of %s base is reported once for all subtypes", async ([, keyword, path]) => {
  const pair = versions(`${keyword} declare class Base { send(id: «string | number¦string»): void }
    export declare class Left extends Base {} export declare class Right extends Base {} export {};`);

  expect((await findings(pair)).map(summary)).toEqual([`parameter_type_narrowed ${path}.send(id): proven`]);
});

test.for([
  ["an intersection", "export declare const run: Call & { name: string };"],
  ["a subtype", "export interface Named extends Call { name: string } export declare const run: Named;"],
])("an overload that an exported type loses is not reported again for %s", async ([, user]) => {
  const found = await findings(versions(`export interface Call { (a: 1): void; «(a: 1, b: 2, c: 3): void¦» } ${user}`));

  expect(found.map(summary)).toEqual(["overload_missing Call: proven"]);
  expect(found[0].alsoAt).toEqual([]);
});

test("an exported alias is reported under its own name, and not at each signature", async () => {
  const pair = versions(`export type Id = «string | number¦string»; ${USERS}`);

  expect((await findings(pair)).map(summary)).toEqual(["accepted_type_narrowed Id: proven"]);
});

test("an internal alias is reported at one signature, which lists the others", async () => {
  const found = await findings(versions(`type Id = «string | number¦string»; ${USERS} export {};`));

  expect(found.map(summary)).toEqual(["parameter_type_narrowed a(id): proven"]);
  expect(found[0].alsoAt.map(({ path }) => path)).toEqual(["b(id)", "c(id)"]);
});

test("internal types of one name in two files are two causes", async () => {
  const file = (name) =>
    `type Id = «string | number¦string»; export declare function ${name}(id: Id): void; export {};`;
  const index = 'export * from "./a.js"; export * from "./b.js";';
  const found = await findings(versions({ "index.d.ts": index, "a.d.ts": file("a"), "b.d.ts": file("b") }));

  expect(found.map(({ path }) => path)).toEqual(["a(id)", "b(id)"]);
});

test("an internal alias in the copies for import and require is one cause", async () => {
  const exports = { ".": { import: { types: "./index.d.mts" }, require: { types: "./index.d.cts" } } };
  const text = `type Id = «string | number¦string»; ${USERS} export {};`;
  const found = await findings(
    versions({ "package.json": { ...MANIFEST, exports }, "index.d.mts": text, "index.d.cts": text }),
  );

  expect(found).toMatchObject([
    { path: "a(id)", conditions: ["import", "require"], alsoAt: [{ path: "b(id)" }, { path: "c(id)" }] },
  ]);
});

test("the same change in separate declarations is reported for each", async () => {
  const found = await findings(versions(USERS.replaceAll("Id", "«string | number¦string»")));

  expect(found.map(({ path }) => path)).toEqual(["a(id)", "b(id)", "c(id)"]);
});

test.for([
  ["changed", "export declare function use(id: «string | number¦string»): void;", "use(id)"],
  ["removed", "«export declare function use(): void;¦» export declare const kept: 1;", "use"],
])("a %s item of five entry points is reported once, with all of them", async ([, text, path]) => {
  const names = ["a", "b", "c", "d", "e"];
  const exports = Object.fromEntries(names.map((name) => [`./${name}`, { types: `./${name}.d.ts` }]));
  const files = Object.fromEntries(names.map((name) => [`${name}.d.ts`, 'export * from "./shared.js";']));
  const found = await findings(versions({ "package.json": { ...MANIFEST, exports }, ...files, "shared.d.ts": text }));

  expect(found).toMatchObject([
    {
      entry: "pkg/a",
      path,
      conditions: ["import", "require"],
      alsoAt: names.slice(1).map((name) => ({ entry: `pkg/${name}`, path })),
    },
  ]);
});

test("a changed member is not reported again where its type is now wrapped in a mapped one", async () => {
  const pair = versions(`export interface Options { id: «string | number¦string» }
    export declare function use(state: { options: «Options¦Readonly<Options>» }): void;`);

  expect((await findings(pair)).map(summary)).toEqual(["member_type_narrowed Options.id: proven"]);
});

test.for([
  ["added", "«¦store: object, »key: string, size: number", "required_parameter_added use(store)"],
  ["removed", "«store: object, ¦»key: string, size: number", "parameter_missing use(store)"],
  ["swapped", "«key: string, size: number¦size: number, key: string»", "parameter_type_narrowed use(key)"],
])("a parameter that is %s at the front is one cause, under its own name", async ([, parameters, expected]) => {
  const found = await findings(versions(`export declare function use(${parameters}): void;`));

  expect(found.map(summary)).toEqual([`${expected}: proven`]);
});

test("copies of the declarations under other entry points are one cause", async () => {
  const exports = { ".": { types: "./index.d.ts" }, "./legacy": { types: "./legacy/index.d.ts" } };
  const text = "export declare class Client { «close(): void¦» }";
  const found = await findings(
    versions({ "package.json": { ...MANIFEST, exports }, "index.d.ts": text, "legacy/index.d.ts": text }),
  );

  expect(found).toMatchObject([{ entry: "pkg", alsoAt: [{ entry: "pkg/legacy", path: "Client.close" }] }]);
});

test("a file that wildcards offer with and without its extension is one cause", async () => {
  const manifest = { ...MANIFEST, exports: { "./*.js": "./lib/*.js", "./*": "./lib/*.js" } };
  const module = (name) => ({ [`lib/${name}.js`]: "", [`lib/${name}.d.ts`]: "export declare const a: 1;" });
  const kept = { "package.json": manifest, ...module("kept") };

  expect(await findings([{ ...kept, ...module("gone") }, kept])).toMatchObject([
    { entry: "pkg/gone", alsoAt: [{ entry: "pkg/gone.js" }] },
  ]);
});

test("an internal interface is judged under the alias that exports it, in the roles of both", async () => {
  const found = await findings(
    versions(`interface Inner { id: «string | number¦string» } export type Outer = Inner;
      export declare function get(): Outer; export declare function a(value: Inner): void;
      export declare function b(values: Inner[]): void; export {};`),
  );

  expect(found.map(summary)).toEqual(["member_type_narrowed Outer.id: proven"]);
  expect(found[0].alsoAt).toEqual([]);
});

test("an alias that is not public exports nothing", async () => {
  const pair = versions(`interface Inner { id: «string | number¦string» }
    /** @internal */
    export type Outer = Inner; export declare function use(value: Inner): void; export {};`);

  expect((await findings(pair)).map(summary)).toEqual(["member_type_narrowed use(value).id: proven"]);
});

test("an alias for a class does not take over what only its subclasses show", async () => {
  const pair = versions(`declare class Inner { «protected reset(): void¦» } export type Outer = Inner;
    export declare class Sub extends Inner {} export {};`);

  expect((await findings(pair)).map(summary)).toEqual(["protected_member_missing Sub.reset: proven"]);
});

test.for([
  ["accepts more", "«1¦1 | 2 | null»", []],
  ["accepts less", "«1 | null¦1»", ["member_type_narrowed Limits.max: proven"]],
])("a member that %s is judged apart from a new required one beside it", async ([, type, own]) => {
  const pair = versions(`export interface Limits { max: ${type}; «¦burst: boolean» }
    export declare function limit(limits?: Partial<Limits>): void;`);

  expect((await findings(pair)).map(summary)).toEqual(["partial_member_added Limits.burst: proven", ...own]);
});
