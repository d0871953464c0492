import { expect, test } from "vitest";
import { createAdapter } from "../../src/api/schema/adapter.js";
import { apiSchema } from "../../src/api/schema/schema.js";
import { parseLint } from "../../src/lint/parse-lint.js";
import { checkAdapter } from "../../src/query/index.js";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { withDiff, findings } = comparePackages();

test("the adapter resolves every field of every type of the schema", () => {
  const pair = versions({
    "package.json": { name: "pkg", version: "1.0.0", types: "index.d.ts", engines: { node: ">=20" } },
    "index.js": 'exports.isText = () => {}; «exports.lost = 1;¦require("node:sqlite"); require("./gone.js");»',
    "deep.js": "",
    "deep.d.ts": "export declare const deep: 1;",
    "index.d.ts": `
      export declare function isText(this: Date, value: unknown, ...rest: number[]): value is string;
      export declare class Box<T extends object = {}> { constructor(value: T); get value(): T; «close(): this;¦» }
      export interface Named { name?: «string¦number» }
      export interface Bag extends Named { [key: string]: unknown }
      «¦export declare const bytes: Uint8Array<ArrayBuffer>;»
      export type Id = string | number;
      export declare let current: Id;
      export declare namespace tools { const level: 1 }
      export declare enum Color { Red«, Green¦» }`,
  });
  const check = (diff) => checkAdapter(apiSchema(), createAdapter(diff), { samples: 40 });

  expect(withDiff(pair, check, { skipUnchanged: false, typescript: "5.0" })).toEqual({ problems: [], unreached: [] });
});

test("a lint that joins the versions itself fires once, and is proven", async () => {
  const text = `
id: joined
title: function removed
description: A function can no longer be imported.
required_update: major
level: deny
query: |
  { PackageDiff {
    baseline { entry_point {
      key @tag(name: "entry")
      specifier @output
      item { ... on Function {
        path @output @tag
        public_api @filter(op: "=", value: ["$true"])
        span_: span @optional {
          filename @output  begin_line @output  begin_column @output  end_line @output  end_column @output
        }
      } }
    } }
    current { entry_point {
      key @filter(op: "=", value: ["%entry"])
      item @fold @transform(op: "count") @filter(op: "=", value: ["$zero"]) {
        path @filter(op: "=", value: ["%path"])
      }
    } }
  } }
arguments: { "true": true, zero: 0 }
error_template: "{{path}} is gone"
witness:
  hint_template: "{{path}}(...)"
  template: |
    import * as pkg from {{quote specifier}};
    // use
    void pkg{{access path}};
`;
  const lints = [parseLint({ id: "joined", file: "joined.yaml", shownAs: "joined.yaml", text })];
  const pair = versions(`export declare namespace tools { function kept(): void; «function gone(): void;¦» }
    «/** @internal */ export declare function hidden(): void;¦»`);

  expect((await findings(pair, { lints })).map(summary)).toEqual(["joined tools.gone: proven"]);
});
