import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const CHANGED = "export declare const kept: 1; «export declare function lost(): void;¦»";
const found = async (files, manifest = {}) =>
  (
    await findings(
      versions({
        "package.json": { name: "pkg", version: "1.0.0", main: "index.js", ...manifest },
        "index.js": "",
        "index.d.ts": "export declare const root: 1;",
        ...files,
      }),
    )
  ).map((finding) => `${finding.entry} ${summary(finding)}`);
const changed = (path) => ({ [`${path}.d.ts`]: CHANGED, [`${path}.js`]: "" });

test.for([
  ["commonjs", "pkg/plugins/zone"],
  ["module", "pkg/plugins/zone.js"],
])("without `exports`, a %s file that nothing uses is public", async ([type, entry]) => {
  expect(await found(changed("plugins/zone"), { type })).toEqual([`${entry} function_missing lost: proven`]);
});

test("what a plug-in adds to the root is compared", async () => {
  const text = `import "../index"; declare module "../index" { interface Clock { «zone(): string;¦» kept: 1 } } export {};`;
  const files = { "index.d.ts": "export interface Clock { now: 1 }", "plugins/zone.d.ts": text, "plugins/zone.js": "" };

  expect((await found(files)).join()).toMatch(/^pkg\/plugins\/zone .*zone: proven$/);
});

test.for([
  ["the root's code uses", { ...changed("lib/part"), "index.js": 'require("./lib/part");' }, {}],
  ["is used as a folder", { ...changed("lib/index"), "index.js": 'require("./lib");' }, {}],
  ["only a plug-in uses", { ...changed("part"), "plugin.js": 'require("./part.js");' }, {}],
  ["has no code", { "lib/part.d.ts": CHANGED }, {}],
  [
    "holds only types",
    { "lib/part.d.ts": "export type A = 1; «export type B = 2;¦» export {};", "lib/part.js": "" },
    {},
  ],
  ["is a test", changed("lib/part.test"), {}],
  ["is called internal", changed("internal/part"), {}],
  ["is a program", changed("cli"), { bin: { pkg: "./cli.js" } }],
  ["is the root for bundlers", changed("esm/index"), { module: "esm/index.js" }],
])("a file that %s is not", async ([, files, manifest]) => {
  expect(await found(files, manifest)).toEqual([]);
});
