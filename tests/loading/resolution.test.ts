import { execaNode } from "execa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mapSubpath } from "../../src/api/program/entries/runtime-target.js";
import { NODE } from "../../src/api/runtime/environments.js";
import { PackageCode } from "../../src/api/runtime/package-code.js";
import { resolveRequest } from "../../src/api/runtime/resolve-request.js";
import { tempFolder, under } from "../support/temp-folder.js";

const FILES = ["a.js", "b.js", "lib/a.js", "lib/x.js", "lib/x/y.js", "lib/a b.js"];
const TARGETS = [
  ...["./a.js", "./b.js", "./lib/*.js", "./lib/*", "./*", "./lib/a%20b.js", "./gone.js", "./lib/*/y.js"],
  ...["a.js", "../a.js", "/a.js", "./lib/../a.js", "./node_modules/a.js", "./%2e/a.js", null, 1],
];
const KEYS = ["", "/a", "/x", "/*", "/*.js", "/x/*", "/x*", "/x/", "/*/*"];
const ASKED = ["", "/a", "/x", "/a.js", "/x/y", "/x/y.js", "/xa", "/x/../a"];

const { target } = fc.letrec((tie) => ({
  target: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...TARGETS),
    fc.array(tie("target"), { maxLength: 3 }),
    fc.dictionary(
      fc.constantFrom("node", "import", "require", "default", "default", "browser", "module-sync"),
      tie("target"),
      { maxKeys: 3 },
    ),
  ),
}));
const mapOf = (start, ...more) =>
  fc.dictionary(fc.constantFrom(...KEYS.map((key) => start + key), ...more), target, { minKeys: 1, maxKeys: 4 });
const manifests = fc.record({
  exports: fc.oneof(target.filter(Boolean), mapOf("."), mapOf("."), mapOf(".", "import"), fc.constant({ 0: "./a.js" })),
  imports: mapOf("#m"),
});

/** Prints, for each package, the file that Node gives for each specifier, or the code of its error. */
const ASK_NODE = `
import { createRequire } from "node:module";
import { existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
const [count, specifiers] = JSON.parse(process.argv[2]);
const answer = (name, resolve) => {
  try {
    const path = resolve();
    return existsSync(path) && statSync(path).isFile() ? path.replaceAll("\\\\", "/").split("/" + name + "/")[1] : "none";
  } catch (error) {
    return /INVALID_(PACKAGE|MODULE)/.test(error.code) ? "invalid" : "none";
  }
};
console.log(JSON.stringify(Array.from({ length: count }, (_, index) => {
  const from = new URL("p" + index + "/a.js", import.meta.url);
  return specifiers.map((each) => each.replace("pkg", "p" + index)).flatMap((specifier) => [
    answer("p" + index, () => fileURLToPath(import.meta.resolve(specifier, from))),
    answer("p" + index, () => createRequire(from).resolve(specifier)),
  ]);
})));`;

async function compareWithNode(all, files, specifiers) {
  const packages = all.map((manifest, index) => ({ name: `p${index}`, version: "1.0.0", ...manifest }));
  const trees = packages.map((manifest) => under(manifest.name, { "package.json": manifest, ...files }));
  const cwd = tempFolder(Object.assign({ "ask.mjs": ASK_NODE }, ...trees));
  const nodeOptions = ["--experimental-import-meta-resolve", "--no-warnings"];
  const { stdout } = await execaNode("ask.mjs", [JSON.stringify([all.length, specifiers])], { cwd, nodeOptions });
  const answers = JSON.parse(stdout);
  for (const [index, manifest] of packages.entries()) {
    const code = new PackageCode({ ...manifest, manifest, directory: `${cwd}/${manifest.name}` });
    const ours = specifiers.flatMap((specifier) =>
      ["import", "require"].map((kind) => {
        const found = resolveRequest(code, ".", { kind, specifier: specifier.replace("pkg", manifest.name) }, NODE);
        return found.kind === "file" ? found.file : found.kind === "invalid" ? "invalid" : "none";
      }),
    );
    const named = (list) => list.map((answer, at) => `${specifiers[at >> 1]} ${answer}`);
    expect(named(ours), JSON.stringify(manifest)).toEqual(named(answers[index]));
  }
  return answers.flat();
}

const emptyFiles = (names) => Object.fromEntries(names.map((name) => [name, ""]));

test("random maps of exports and imports resolve as in Node", async () => {
  const all = fc.sample(manifests, { seed: 13, numRuns: 250 });
  const specifiers = ASKED.flatMap((end) => [`pkg${end}`, `#m${end}`]);

  const answers = await compareWithNode(all, emptyFiles(FILES), specifiers);

  expect(new Set(answers)).toEqual(new Set([...FILES, "none", "invalid"]));
});

test("relative paths resolve as in Node", async () => {
  const files = {
    ...emptyFiles([
      "a.js",
      "data.json",
      "both.js",
      "both/index.js",
      "dir/index.js",
      "main/lib/start.js",
      "bad/index.js",
    ]),
    "main/package.json": { main: "lib/start" },
    "bad/package.json": { main: "gone.js" },
  };
  const specifiers = [
    "./a",
    "./a.js",
    "./a.js?v=1",
    "./data",
    "./both",
    "./both/",
    "./dir",
    "./dir/.",
    "./main",
    "./bad",
    "./gone",
  ];

  expect(await compareWithNode([{}], files, specifiers)).toContain("main/lib/start.js");
});

test("a condition that does not hold in Node can be asked for", () => {
  const manifest = { exports: { node: "./a.js", browser: { import: "./b.js" }, default: null } };
  const { layout } = new PackageCode({ manifest, directory: tempFolder() });

  expect(mapSubpath(layout, ".", "import", ["browser"])).toEqual({ kind: "file", path: "b.js" });
  expect(mapSubpath(layout, ".", "require", ["browser"])).toEqual({ kind: "closed" });
});
