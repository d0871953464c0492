import { expect, test } from "vitest";
import { layOut } from "../../src/prove/lay-out.js";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();

test.for(["shapes/point", "shapes"])(
  "a dependency's file that CommonJS imports as dep/%s can be named",
  async (subpath) => {
    const pair = versions({
      "package.json": { name: "pkg", version: "1.0.0" },
      "index.d.ts": `import { Point } from "dep/${subpath}"; export declare function move(to: Point, by«?¦»: 1): void;`,
      "node_modules/dep/package.json": { name: "dep", version: "1.0.0" },
      "node_modules/dep/shapes/index.d.ts": 'export * from "./point";',
      "node_modules/dep/shapes/point.d.ts": "export declare class Point { private x }",
    });

    expect(await findings(pair)).toMatchObject([{ conditions: ["import", "require"], witness: { status: "proven" } }]);
  },
);

test("a condition inside `extends any` keeps what it has shown", async () => {
  const pair = versions(`type Size<T extends unknown[]> = T extends [] ? 0 : T["length"];
    type Inner<T, Depth = 1> = Depth extends 0 ? never : T extends (infer _)[] ? Size<T> : «"none"¦null»;
    export type Count<T> = T extends any ? Inner<T> : never; export {};`);

  expect((await findings(pair)).map(summary)).toEqual(["computed_type_changed Count: proven"]);
});

test("numeric keys are picked as numbers", async () => {
  const pair = versions(`export interface Pages { 200: 1; 301: 1; 302: 1; 404: 1; "410": 1; «¦500: 1» }
    export declare function serve(pages: Pages): void;`);

  expect((await findings(pair)).map(summary)).toEqual(['required_member_added Pages["500"]: proven']);
});

test("a type whose arguments double at each of many levels is compared", async () => {
  const levels = Array.from({ length: 30 }, (_, at) => `type L${at}<T> = L${at + 1}<Pair<T, T>>;`).join("\n");
  const pair = versions(`export interface Pair<A, B> { a: A; b: B } ${levels} type L30<T> = T;
    export declare function use(id: «string | number¦string», deep?: L0<1>): void; export {};`);

  expect((await findings(pair)).map(summary)).toEqual(["parameter_type_narrowed use(id): proven"]);
});

test("a member that is picked from a generic intersection is spelled without its siblings", async () => {
  const pair = versions(`export declare function route<T>(
      body: ({ body: «string | number¦string»; sibling: Date } & T)["body"],
    ): void;`);

  const found = await findings(pair);

  expect(found.map(summary)).toEqual(["parameter_type_narrowed route(body): proven"]);
  expect(found[0].witness.code).not.toContain("sibling");
});

test("a long type is wrapped between its parts, and never inside a literal", () => {
  const words = Array.from({ length: 200 }, (_, at) => (at % 2 ? `"a, b | ${at}"` : `\`a; ${at}\${number}\``));

  const code = layOut(`declare const word: ${words.join(" | ")};`);

  expect(code.split("\n").filter((line) => line.length > 140)).toEqual([]);
  expect(words.filter((word) => !code.includes(word))).toEqual([]);
});

test("a dependency with types for each module system is named as the package loads it", async () => {
  const token = "export declare class Token { private brand }";
  const found = await findings(
    versions({
      "package.json": { name: "pkg", version: "1.0.0", types: "index.d.ts", dependencies: { dep: "1" } },
      "index.d.ts": 'import { Token } from "dep"; export declare function use(token: «Token | string¦string»): void;',
      "node_modules/dep/package.json": {
        name: "dep",
        version: "1.0.0",
        exports: { import: { types: "./index.d.mts" }, require: { types: "./index.d.cts" } },
      },
      "node_modules/dep/index.d.mts": token,
      "node_modules/dep/index.d.cts": token,
    }),
  );

  expect(found.map(summary)).toEqual(["parameter_type_narrowed use(token): proven"]);
});

test("an infinite literal is written so that it compiles", async () => {
  const all = await findings(versions("export declare function limit(to: 1e999 | -1e999 «| 1¦»): void;"));

  expect(all.map(({ witness }) => witness.status)).toEqual(["proven"]);
});

const withDependency = (files) =>
  versions({
    "package.json": { name: "pkg", version: "1.0.0", types: "index.d.ts", dependencies: { dep: "1" } },
    "node_modules/dep/package.json": { name: "dep", version: "1.0.0", types: "index.d.ts" },
    ...files,
  });

test("a re-exported type has the roles that its dependency's other files give it", async () => {
  const found = await findings(
    withDependency({
      "index.d.ts": 'export { type Usage, measure } from "dep";',
      "node_modules/dep/index.d.ts": 'export { Usage } from "./usage"; export { measure } from "./measure";',
      "node_modules/dep/usage.d.ts": "export interface Usage { n: 1; «¦m: 2» }",
      "node_modules/dep/measure.d.ts": 'import { Usage } from "./usage"; export declare function measure(): Usage;',
    }),
  );

  expect(found.map(summary)).toEqual(["required_member_added_to_result Usage.m: proven"]);
});

test("a base that moves to another file of its dependency is kept", async () => {
  const found = await findings(
    withDependency({
      "index.d.ts": 'import { Base } from "dep"; export interface Job extends Base { id: 1 }',
      "node_modules/dep/index.d.ts": 'export { Base } from "./«first¦second»";',
      "node_modules/dep/first.d.ts": "export interface Base {}",
      "node_modules/dep/second.d.ts": "export interface Base {}",
    }),
  );

  expect(found.map(summary)).toEqual([]);
});

test("a type with a key that its dependency keeps to itself is not for users to write", async () => {
  const found = await findings(
    withDependency({
      "index.d.ts": `import { Cell } from "dep"; export interface Counter extends Cell { «¦step: number» }
        export declare function show(counter: Counter): void;`,
      "node_modules/dep/index.d.ts": "declare const brand: unique symbol; export interface Cell { [brand]: true }",
    }),
  );

  expect(found.map(summary)).toEqual([]);
});

test("a new global is no new member of `typeof globalThis`", async () => {
  const text = "«¦declare global { var added: number }» export declare function run(scope: typeof globalThis): void;";

  expect((await findings(versions(text))).map(summary)).toEqual([]);
});

test("a type that a dependency passes on from another is named through it, and not copied", async () => {
  const manifest = (name) => ({ name, version: "1.0.0", types: "index.d.ts" });
  const [finding, ...others] = await findings(
    versions({
      "index.d.ts": 'import { Cell } from "facade"; export declare function open(): Cell«¦ | null»;',
      "node_modules/facade/package.json": manifest("facade"),
      "node_modules/facade/index.d.ts": 'export * from "core";',
      "node_modules/core/package.json": manifest("core"),
      "node_modules/core/index.d.ts": "export declare class Cell { private value; read(): 1 }",
    }),
  );

  expect([finding.witness.status, others]).toEqual(["proven", []]);
  expect(finding.witness.code).toContain("facade.Cell");
});

test("a dependency's type is named through the namespace that it is exported in", async () => {
  const pair = versions({
    "index.d.ts": 'import * as dep from "dep"; export declare function move(to: dep.core.geo.Point, by«?¦»: 1): void;',
    "node_modules/dep/package.json": { name: "dep", version: "1.0.0", type: "module", exports: "./index.js" },
    "node_modules/dep/index.d.ts": 'export * as core from "./core.js";',
    "node_modules/dep/core.d.ts": 'export * as geo from "./geo.js"; export * as self from "./core.js";',
    "node_modules/dep/geo.d.ts": "export declare class Point { private x }",
  });

  const [{ witness }] = await findings(pair);

  expect(witness.status).toBe("proven");
  expect(layOut(witness.code)).toContain(".core.geo.Point");
});

test("a large alias that has a generic which nothing declares is not copied from its source", async () => {
  const members = Array.from({ length: 50 }, (_, at) => `m${at}: T[];`).join(" ");
  const pair = versions(`type Input<T> = T extends { id: 1 } ? { ${members} json: z.input<T> } : never;
    export declare function route<T>(schema: T, input: Input<T>, by«?¦»: 1): void; export {};`);

  expect((await findings(pair)).map(summary)).toEqual(["parameter_became_required route(by): proven"]);
});

test("a dependency's file that CommonJS augments without its extension can be named", async () => {
  const pair = versions({
    "package.json": { name: "pkg", version: "1.0.0", peerDependencies: { host: "1" } },
    "index.d.ts": `import "host/config"; declare module "host/config" { interface Config { «mine?: 1;¦» more?: 1 } }`,
    "node_modules/host/package.json": { name: "host", version: "1.0.0" },
    "node_modules/host/config.d.ts": "export interface Config { own?: 1 }",
  });

  expect((await findings(pair)).map(summary)).toEqual(["member_missing Config.mine: proven"]);
});
