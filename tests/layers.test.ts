import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const sources = glob.sync("src/**/*", { cwd: root }).map((file) => ({ file, text: readFileSync(root + file, "utf8") }));

/** A folder may import those before it. The files directly in `src` serve all, and `index.ts` stands above all. */
const API = ["program", "runtime", "types", "model", "usage", "diff", "codegen", "schema"].map((name) => `api/${name}`);
const LAYERS = [
  "query",
  "compiler",
  "packages",
  ...API,
  "lint",
  "prove",
  "causes",
  "check",
  "report",
  "harness",
  "cli",
];
const layerOf = (file) =>
  file === "src/index.ts" ? LAYERS.length : LAYERS.findIndex((folder) => file.startsWith(`src/${folder}/`));

const IMPORT = /^(?:import|export)\b[^;"`]*?(?:\bfrom )?"([^"]+)";$|\bimport\("([^"]+)"\)/gm;
const imports = sources
  .filter(({ file }) => file.endsWith(".ts"))
  .flatMap(({ file, text }) =>
    Array.from(text.matchAll(IMPORT), ([, fixed, lazy]) => ({ file, specifier: fixed ?? lazy })),
  );
const links = imports
  .map(({ file, specifier }) => [file, posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts")])
  .filter(([, to]) => sources.some(({ file }) => file === to));

/** The files that are left when those that import nothing, or that nothing imports, are taken away again and again. */
function filesInCircles(all) {
  const [importers, imported] = [0, 1].map((end) => new Set(all.map((link) => link[end])));
  const inner = all.filter(([from, to]) => imported.has(from) && importers.has(to));
  return inner.length === all.length ? [...importers] : filesInCircles(inner);
}

test("imports run one way between the folders of src", () => {
  const unplaced = sources.filter(({ file }) => layerOf(file) < 0 && posix.dirname(file) !== "src");

  expect(unplaced.map(({ file }) => file)).toEqual([]);
  expect(links.filter(([from, to]) => layerOf(to) < layerOf(from)).length).toBeGreaterThan(50);
  expect(links.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("no files import each other in a circle, not even for their types", () => {
  const [from, to] = links[0];

  expect(filesInCircles(links)).toEqual([]);
  expect(filesInCircles([...links, [to, from]])).toContain(from);
});

test("only src/compiler imports typescript", () => {
  const users = imports.filter(({ specifier }) => /^typescript(\/|$)/.test(specifier));

  expect([...new Set(users.map(({ file }) => posix.dirname(file)))]).toEqual(["src/compiler"]);
});

test("no lint's id appears in src", () => {
  const ids = new Set(glob.sync("*.yaml", { cwd: `${root}lints` }).map((name) => name.replace(".yaml", "")));
  const mentions = sources.flatMap(({ file, text }) =>
    (text.match(/\w+/g) ?? []).filter((word) => ids.has(word)).map((word) => `${file}: ${word}`),
  );

  expect(ids.size).toBeGreaterThan(0);
  expect(mentions).toEqual([]);
});
