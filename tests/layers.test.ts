import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const sources = glob.sync("src/**/*", { cwd: root }).map((file) => ({ file, text: readFileSync(root + file, "utf8") }));

/** A folder may import those before it. */
const LAYERS = ["query", "compiler", "packages", "api", "lint", "prove", "causes", "check", "report", "harness", "cli"];
const layerOf = (file) => LAYERS.indexOf(file.split("/")[1]);

const IMPORT = /^(?:import|export)\b[^;"`]*?\bfrom "([^"]+)";$|\bawait import\("([^"]+)"\)/gm;
const imports = sources.flatMap(({ file, text }) =>
  Array.from(text.matchAll(IMPORT), ([, fixed, lazy]) => ({ file, specifier: fixed ?? lazy })),
);

test("imports run one way between the folders of src", () => {
  const folders = glob.sync("*", { cwd: `${root}src`, onlyDirectories: true });
  const links = imports
    .filter(({ file, specifier }) => specifier.startsWith(".") && layerOf(file) >= 0)
    .map(({ file, specifier }) => [file, posix.join(posix.dirname(file), specifier)]);

  expect(folders.sort()).toEqual(LAYERS.toSorted());
  expect(links.filter(([from, to]) => layerOf(to) < layerOf(from)).length).toBeGreaterThan(50);
  expect(links.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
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
