import { describe, expect, test } from "vitest";
import { comparePackages, MANIFEST, versions } from "../support/compare-packages.js";
import { queryRows } from "../support/query-rows.js";

const { withDiff } = comparePackages();
const ask = (files, body, args = {}, options = {}) =>
  withDiff(versions(files), (diff) => queryRows(diff, body, args), options);
const NONE = 'counterpart @fold @transform(op: "count") @filter(op: "=", value: ["$zero"])';
const STREAMS = {
  "node_modules/streams/package.json": { name: "streams", version: "1.0.0", types: "index.d.ts" },
  "node_modules/streams/index.d.ts": "export declare class Stream<T> { last: T; raw: any }",
};

describe("JSDoc", () => {
  test("a tag has its subject, its text as written, its links and its position", () => {
    const file = `/**
 * Opens it.
 *
 * Slowly.
 * @param {number} [port=80] - Where to
 *   listen.
 * @throws {RangeError} If it is taken.
 * @deprecated Use @scope/server or {@link serve | this}.
 * @beta
 */
export declare function open(port?: number): void;`;
    const tags = `doc_tag { name @output subject @output text @output links @output
      span { begin_line @output begin_column @output end_line @output end_column @output } }`;

    expect(ask(file, `current { surface(non_public: true) { ... on Item { ${tags} } } }`)).toEqual([
      "param port Where to\n  listen. [] 5 4 6 13",
      "throws null {RangeError} If it is taken. [] 7 4 7 40",
      'deprecated null Use @scope/server or {@link serve | this}. ["serve"] 8 4 8 58',
      "beta null  [] 9 4 9 9",
    ]);
  });

  test("every kind of place has its summary", () => {
    const files = {
      "index.d.ts": `/** The package.\n@packageDocumentation */
        /** At the re-export. */
        export { LIMIT } from "./limit.js";
        /** Maps.\n@typeParam T - An item.\n@param item The item.\n@returns The same. */
        export declare function map<T>(item: T, /** Inline. */ options: Options): T;
        /** Not exported. */
        interface Options {
          /** A key. */
          [key: string]: unknown;
          /** A flag. */
          flag: boolean;
        }
        export declare enum Color {
          /** Warm. */
          Red,
        }`,
      "limit.d.ts": "/** At the declaration. */\nexport declare const LIMIT: 1;",
    };
    const body = 'current { surface { __typename @output summary @output @filter(op: "is_not_null") } }';

    expect(new Set(ask(files, body))).toEqual(
      new Set([
        ...["EntryPoint The package.", "Variable At the re-export.", "Function Maps.", "Signature Maps."],
        ...["TypeParameter An item.", "Parameter The item.", "Parameter Inline.", "Result The same."],
        ...["Shape Not exported.", "IndexSignature A key.", "Member A flag.", "EnumMember Warm."],
      ]),
    );
  });

  test.each([
    ["a parameter", "export declare function get(options?: Options): void;", "get(options).limit"],
    ["a constraint", "export declare function get<T extends Options>(options: T): void;", "get(options).limit"],
    ["a mapped type", "export declare function get(options: Partial<Options>): void;", "get(options).limit"],
    ["a base", "export interface Config extends Options {}", "Config.limit"],
    [
      "a second instance of a generic",
      "interface Box<T> { value: T }\nexport declare const a: Box<string>, b: Box<Options>;",
      "b.value.limit",
    ],
    [
      "an old export, though a new one is nearer",
      "«¦export declare const a: Options;»\nexport declare function get(options: Options): void;",
      "get(options).limit",
    ],
  ])("a changed text is seen in an unexported type behind %s", (_, use, path) => {
    const file = `interface Options {\n/** @default «1¦2» */\nlimit?: number }\n${use}\nexport {};`;
    const body = `current { surface { doc_tag { path @output text @tag @output
      counterpart { before: text @output @filter(op: "!=", value: ["%text"]) } } } }`;

    expect(ask(file, body)).toEqual([`${path} 2 1`]);
  });
});

describe("the surface", () => {
  const members = "current { surface { ... on Member { path @output } } }";

  test("has each declaration once, and none of a dependency or the library", () => {
    const file = `import type { Stream } from "streams";
      export { Stream } from "streams";
      interface Chain<T> { pair(): Chain<[T, T]>; next: Chain<T[]> }
      export declare class Base extends Error { code: number; private key; \n/** @internal */\n cache: Date }
      export declare class Alpha extends Base { own: Chain<string>; stream: Stream<{ inner: Map<string, Date> }> }
      export declare function again(chain: Chain<number>, base: Partial<Base>): Alpha;
      export { Base as Root };`;

    expect(ask({ ...STREAMS, "index.d.ts": file }, members).sort()).toEqual([
      "Alpha.own",
      "Alpha.own.next",
      "Alpha.own.pair",
      "Alpha.stream",
      "Alpha.stream<0>.inner",
      "Base.code",
    ]);
  });

  test("has an export again where only one condition has lost it", () => {
    const exports = { import: { types: "./index.d.mts" }, require: { types: "./index.d.cts" } };
    const files = {
      "package.json": { ...MANIFEST, exports },
      "index.d.mts": "export declare const a: 1; export declare const b: 1; «export declare const c: 1;¦»",
      "index.d.cts": "export declare const a: 1; «export declare const b: 1; export declare const c: 1;¦»",
    };

    expect(ask(files, "removed { ... on Item { path @output condition @output } }")).toContain("b require");
    expect(ask(files, "removed { ... on Item { path @output } }")).not.toContain("a");
  });

  test("has what is not public only when asked", () => {
    const file = "export declare class A { private key;\n/** @internal */\ncache: Date }";

    expect(ask(file, members)).toEqual([]);
    expect(ask(file, members.replace("surface", "surface(non_public: true)"))).toEqual(["A.key", "A.cache"]);
  });

  test("`added` and `removed` go into exports, and count what became public", () => {
    const file = `export interface Kept { a: 1; «b¦c»: 1 }
      «export interface Gone { d: 1 }¦export declare function fresh(options: { e: Kept }): void;»
      «/** @internal */¦»
      export interface Opened { f: 1 }`;
    const paths = (edge) => [...new Set(ask(file, `${edge} { path @output }`))].sort();

    expect(paths("added").join(" ")).toBe("Kept.c Opened Opened.f fresh fresh() fresh(options) fresh(options).e");
    expect(paths("removed").join(" ")).toBe("Gone Gone.d Kept.b");
  });
});

describe("mentions", () => {
  const file = `import type { Stream } from "streams";
    import type { Lost } from "@gone/away";
    type Id = string;
    interface Inner { when: Date; deep: { all: Map<Id, any> }; self: Inner }
    export interface Open { count: bigint }
    export declare function get(inner: Inner, open: Open): Stream<Lost>;
    export {};`;
  const of = (edge) =>
    ask(
      { ...STREAMS, "index.d.ts": file },
      `current { surface { ... on Function { ${edge} { name @output
        declaration @optional { origin @output dependency @output exported @output } } } } }`,
    );

  test("go through unexported declarations, and stop at all others", () => {
    expect(of("mention")).toEqual([
      "Inner package null false",
      "Open package null true",
      "Stream dependency streams false",
      "Lost dependency @gone/away false",
      "Date library null false",
      "Map library null false",
      "Id package null false",
      "any null null null",
      "Inner package null false",
      "string null null null",
    ]);
    expect(of("mention(through_exports: true)")).toContain("bigint null null null");
  });

  test("lead to the tags of what they name", () => {
    const tagged = `/** @beta */ export interface Trial {}
      /** @deprecated */ type Old = 1;
      export interface Plain {}
      export declare function get(a: Trial, b: Old, c: Plain): void; export {};`;
    const body = "current { surface { ... on Function { mention { declaration { name @output tags @output } } } } }";

    expect(ask(tagged, body)).toEqual(['Trial ["beta"]', 'Old ["deprecated"]', "Plain []"]);
  });

  test("each `any` belongs to the nearest place, and only a new one lacks a counterpart", () => {
    const changed = `export type Loose = any;
      type Pick2<T> = T extends { key: «string¦any» } ? 1 : 2;
      export declare function kept(a: any, b: [any, «string¦any»], c: { d: «1¦any»[] }): «void¦Loose»;
      export declare function generic<T extends «string¦any[]»>(value: Pick2<T>): «1¦ReturnType<typeof JSON.parse>»;
      «¦export declare function bare(value);»
      export {};`;
    const body = `current { surface { own_mention { name @filter(op: "=", value: ["$any"]) path @output ${NONE} } } }`;

    expect(ask(changed, body, { any: "any", zero: 0 }).sort()).toEqual([
      "bare()",
      "bare(value)",
      "generic()",
      "generic(value)",
      "generic<T>",
      "kept()",
      "kept(b)",
      "kept(c).d",
    ]);
  });

  test("a dependency that only one version imports is among the `dependencies`", () => {
    const text = '«¦import type { Stream } from "streams";»\nexport declare function watch(): «string¦Stream<string>»;';
    const body = "current { compared { ... on Result { dependencies @output new_dependencies @output } } }";

    expect(ask({ ...STREAMS, "index.d.ts": text }, body)).toEqual(['["streams"] ["streams"]']);
  });
});

test("a type can be taken apart", () => {
  const file = `type Maybe<T> = T | undefined;
    interface Events { open: 1; close: 2 }
    export declare function all<K extends keyof Events>(
      event: K | 3, row: readonly [string, boolean?, ...Date[]], flag?: boolean): Promise<Maybe<Set<string>>>;
    export {};`;
  const at = (path, body) =>
    ask(file, `current { surface { ... on Typed { path @filter(op: "=", value: ["$path"]) type { ${body} } } } }`, {
      path,
    });

  expect(at("all(flag)", "kind @output")).toEqual(["boolean"]);
  expect(at("all(event)", "member { kind @output }").sort()).toEqual(["literal", "type_parameter"]);
  expect(at("all(event)", "widest_alternative { literal @output literal_kind @output }").sort()).toEqual([
    "3 number",
    "close string",
    "open string",
  ]);
  expect(at("all(row)", "readonly @output element { display @output optional @output rest @output }")).toEqual([
    "true string false false",
    "true boolean true false",
    "true Date false true",
  ]);
  expect(at("all()", "awaited { alternative { kind @output declaration @fold { name @output } } }")).toEqual([
    "undefined []",
    'object_type ["Set"]',
  ]);
  expect(at("all()", "operand @recurse(depth: 9) { display @output }")).toContain("string");
});

describe("the manifest", () => {
  const manifest = (more) => JSON.stringify({ ...MANIFEST, ...more }, null, 2);
  const pair = [
    manifest({ files: ["a", "b"], config: { license: "inner" }, license: "MIT" }),
    manifest({ version: "1.1.0-rc.2", files: ["new", "a", "b"], config: { license: "inner" }, license: "ISC" }),
  ].map((text) => ({ "package.json": text, "index.d.ts": "export declare const a: 1;" }));
  const rows = (body, args = {}, options = {}) => withDiff(pair, (diff) => queryRows(diff, body, args), options);

  test("has every key at its own position", () => {
    const all = rows(`current { manifest_field { path @output value @output
      span { begin_line @output begin_column @output end_column @output } } }`);

    expect(all).toEqual(
      expect.arrayContaining([
        "license ISC 18 3 19",
        "config.license inner 16 5 23",
        'exports["."].types ./index.d.ts 7 7 30',
        "files[1] a 12 5 8",
      ]),
    );
  });

  test("pairs the elements of a list by their value", () => {
    expect(rows(`current { manifest_field { path @output value @output ${NONE} } }`, { zero: 0 })).toEqual([
      "files[0] new",
    ]);
  });

  test("gives the version's numbers and the declared update", () => {
    const body = "declared_update @output current { major @output minor @output patch @output prerelease @output }";

    expect(rows(body)).toEqual(["minor 1 1 0 rc.2"]);
    expect(rows(body, {}, { declaredUpdate: "major" })).toEqual(["major 1 1 0 rc.2"]);
  });
});
