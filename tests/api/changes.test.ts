import { afterAll, expect, test } from "vitest";
import { Changes } from "../../src/api/diff/skipping/changes.js";
import { install } from "../../src/api/program/load-program.js";
import { loadPrograms } from "../../src/api/program/load-programs.js";
import { Source } from "../../src/api/program/source.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { comparePackages, versions } from "../support/compare-packages.js";

const { write } = comparePackages();
const compiler = openCompiler();
afterAll(() => compiler.close());

/** Both versions, with the exports of their root entry point as their public names. */
function open(pair) {
  const [old, next] = pair.map((files, at) =>
    install(compiler, at === 0 ? "baseline" : "current", write(files), "pkg"),
  );
  const boundary = { nonPublicTags: ["internal"], trustedDependencies: new Set() };
  const [baseline, current] = loadPrograms(old, next, () => false).map((loaded, index) => {
    const source = new Source(["baseline", "current"][index], compiler, loaded, boundary);
    const exports = source.exports.of([...loaded.modules().values()][0]);
    for (const { name, symbol } of exports) {
      source.names.addExport(symbol, ["type", "value"]);
      for (const meaning of ["type", "value"]) source.names.addName(symbol, meaning, name);
    }
    return { source, exports };
  });
  const changes = new Changes(baseline.source, current.source, true);
  const where = (holds) => baseline.exports.filter((each) => holds(baseline.source, each)).map(({ name }) => name);
  const compared = where((source, { symbol, name }) => !changes.isSkipped(source, symbol, name));
  return { baseline, current, changes, where, compared };
}

const BASE = "export interface Base { a: 1; «¦b?: 2;» }";

test("a chunk with another hash and other aliases is the same chunk", () => {
  const pair = [
    ["4QZ7RGHU", "a", "b", "1"],
    ["Bx0iZ_1k", "b", "a", "2"],
  ].map(([hash, same, other, value]) => ({
    "index.d.ts": `import { ${same} as Same } from "./types-${hash}.js";
      export { ${same} as Same, ${other} as Other } from "./types-${hash}.js"; export declare function get(): Same;`,
    [`types-${hash}.d.ts`]: `declare class Same { private id; } type Other = ${value};
      export { Same as ${same}, Other as ${other} };`,
  }));
  const { baseline, current, changes, compared } = open(pair);
  const [before, after] = [baseline, current].map(({ source, exports }) => source.fileOf(exports[0].symbol));

  expect(compared).toEqual(["Other"]);
  expect(changes.arePaired(before, after)).toBe(true);
  expect(changes.arePaired(before, current.source.fileNamed("index.d.ts"))).toBe(false);
});

test("namesakes in other namespaces are not drawn into a change", () => {
  const spaces = [..."abcdefgh"].map((name) => {
    const id = name === "h" ? "1" : "«1¦2»";
    return `declare namespace ${name} { interface Data { id: ${id} } interface Event { data: Data } }
      export declare const ${name}Event: ${name}.Event;`;
  });

  expect(open(versions(`${spaces.join("\n")} export {};`)).compared).toEqual(
    [..."abcdefg"].map((name) => `${name}Event`),
  );
});

test("a generic that only holds a changed export, or opens what leads to one, is skipped", () => {
  const { compared, changes, where } = open(
    versions(`${BASE} export type Maybe<T> = T | null; export interface Holder { base: Base }
      export declare const held: Maybe<Base>, keys: keyof Holder, part: Partial<Holder>, opened: Partial<Base>;
      export declare const apart: Maybe<string>;`),
  );

  expect(compared).toEqual(["Base", "opened"]);
  expect(where((source, { symbol }) => !changes.leadsToChange(source, symbol))).toEqual(["Maybe", "apart"]);
});

test("generics are told apart by what they do with their arguments", () => {
  const { changes, where } = open(
    versions(`export interface Box<T> { get(): Promise<T[]>; next: Box<T> }
      export interface Keys<T> { key: keyof T } export declare class Passer<T> { keys: Keys<T> }
      export type Either<A, B> = A | Record<string, B>; export type Loose<T> = Partial<T>;`),
  );

  expect(where((source, { symbol }) => changes.computesWithArguments(source, symbol))).toEqual([
    "Keys",
    "Loose",
    "Passer",
  ]);
});

test("a tag on a re-export counts for what it exports", () => {
  const { compared } = open(
    versions({
      "index.d.ts": 'export { a as first, b as second } from "./middle.js";',
      "middle.d.ts": 'export { «¦/** @deprecated */» a, b } from "./all.js";',
      "all.d.ts": "export declare const a: 1; export declare const b: 1;",
    }),
  );

  expect(compared).toEqual(["first"]);
});

test("nodes read alike whatever their comments say, but for the tags that matter", () => {
  const { baseline, current, changes } = open(
    versions(`/** «Old¦New» */ export type A = 1; /** «¦@internal» */ export type B = 1; export type C = «1¦2»;`),
  );
  const handles = ({ exports }) => exports.map(({ symbol }) => symbol.declarations[0]);
  const alike = handles(baseline).map((handle, index) => changes.readAlikeAt(handle, handles(current)[index]));

  expect(alike).toEqual([true, false, false]);
});

test("the syntax tree of a file that is the same in both versions is fetched once", () => {
  const { baseline, current, compared } = open(
    versions({ "index.d.ts": 'export * from "./a.js"; export type B = «1¦2»;', "a.d.ts": "export type A = 1;" }),
  );
  const fetched = [baseline, current].filter(({ source }) => Object.hasOwn(source.fileNamed("a.d.ts"), "tree"));

  expect(compared).toEqual(["B"]);
  expect(fetched).toHaveLength(1);
});

const COMPUTED = {
  "a generic interface that takes the keys of its argument": `${BASE} export interface Keys<T> { key: keyof T }
    export declare const computed: Keys<Base>; export {};`,
  "a generic that passes its argument on to one that computes": `${BASE} interface Outer<T> { inner: Inner<T> }
    interface Inner<T> { outer: Outer<T>; key: keyof T } export declare const computed: Outer<Base>; export {};`,
  "a member of a member": `export interface Sub { x: «string | number¦string» } export interface Config { sub: Sub }
    export declare const computed: Config["sub"]["x"]; export {};`,
  "a mapped type that goes all the way down": `export interface Sub { x?: 1; «¦y?: 2;» } export interface Config { sub?: Sub }
    type Deep<T> = { [K in keyof T]-?: Deep<NonNullable<T[K]>> }; export declare const computed: Deep<Config>; export {};`,
  "typeof a member of a member": `export interface Sub { x: «string | number¦string» } export declare const config: { sub: Sub };
    export declare const computed: typeof config.sub.x; export {};`,
};

test.for(Object.entries(COMPUTED))("a changed export shows through %s", ([, text]) => {
  expect(open(versions(text)).compared).toContain("computed");
});

test("a bundler's numbering of names is no change, unless it is a member's or swaps two names", () => {
  const { compared } = open(
    versions(`type Id«$1¦$2» = 1; export interface Box<T«$1¦»> { held: T«$1¦»; id: Id«$1¦$2» }
      export interface Named { Id«$1¦$2»: 1 } export type First<T, T$1> = «T¦T$1»; export {};`),
  );

  expect(compared).toEqual(["First", "Named"]);
});

test("opening a generic interface does not open its argument", () => {
  const { compared } = open(
    versions(`${BASE} export interface Box<T> { held: T; size: 1 } export type Same<T> = T;
      export type Boxed = Omit<Box<Base>, "size">; export type Bare = Omit<Same<Base>, "a">;`),
  );

  expect(compared).toEqual(["Bare", "Base"]);
});
