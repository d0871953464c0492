import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";

/** Writes files by relative path. An object is written as JSON. */
export function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
  return folder;
}

/** A folder that goes away with the test. Its name has a space and an accent, as users' folders do. */
export function tempFolder(files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "sw tést-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return writeTree(folder, files);
}

/** The same files below a folder. */
export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

/** Every file's content by relative path, to tell whether anything changed. */
export function readTree(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return Object.fromEntries(
    files.map((file) => [relative(folder, file).replaceAll("\\", "/"), readFileSync(file, "latin1")]),
  );
}

/** A built package that exports a function for each name. */
export function packageOf(names, manifest = {}) {
  return {
    "package.json": {
      name: "pkg",
      version: "1.0.0",
      type: "module",
      main: "index.js",
      types: "index.d.ts",
      ...manifest,
    },
    "index.d.ts": names.map((name) => `export declare function ${name}(): void;\n`).join(""),
    "index.js": names.map((name) => `export function ${name}() {}\n`).join(""),
  };
}
