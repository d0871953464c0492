// A build makes one mistake in every file that it writes.
import { expect, test } from "vitest";
import { comparePackages, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const NAMES = ["a", "b", "c"];

function modules(text, { exports = '"./*": "./lib/*.js"', type = "module", more = {} } = {}) {
  return {
    "package.json": `{ "name": "pkg", "version": "1.0.0", "type": "${type}", "exports": { ${exports} } }`,
    ...Object.fromEntries(NAMES.map((name) => [`lib/${name}.js`, text(name)])),
    ...more,
  };
}
const counted = async (files) => (await findings(versions(files))).map(({ lint, alsoAt }) => [lint, alsoAt.length]);
const parts = Object.fromEntries(NAMES.map((name) => [`parts/${name}.js`, "export {};"]));

test.for([
  ["loaded_file_missing", modules((name) => `import "../parts/${name}«.js¦»";`, { more: parts })],
  ["loaded_file_missing", modules((name) => `import "../«parts¦chunks»/${name}.js";`, { more: parts })],
  ["code_unparsable", modules((name) => `«exports.¦export const »${name} = 1;`, { type: "commonjs" })],
  ["commonjs_name_in_module", modules((name) => `export const ${name} = «1¦__dirname»;`)],
  ["package_map_invalid", modules(() => "export {};", { exports: '"./*": "«./¦»lib/*.js"' })],
  [
    "conditional_target_missing",
    modules(() => "export {};", { exports: '"./*": { «¦"browser": "./web/*.js", »"default": "./lib/*.js" }' }),
  ],
])("%s is one finding for all the files", async ([lint, files]) => {
  expect((await counted(files)).filter(([each]) => each === lint)).toEqual([[lint, 2]]);
});

test("files that are missing from a folder that is there are one finding each", async () => {
  const files = modules((name) => `import "../parts/${name}«¦-new».js";`, { more: parts });

  expect(await counted(files)).toEqual(NAMES.map(() => ["loaded_file_missing", 0]));
});
