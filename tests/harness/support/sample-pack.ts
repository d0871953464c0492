import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import picocolors from "picocolors";
import { expect } from "vitest";
import { packAt } from "../../../src/harness/pack/pack.js";
import { describePackResult } from "../../../src/harness/run/describe-result.js";
import { packPassed, testPack } from "../../../src/harness/run/test-pack.js";
import { runCli } from "../../support/run-cli.js";
import { readTree, tempFolder, writeTree } from "../../support/temp-folder.js";
import { longForm } from "./long-form.js";

/** The environment of a developer's machine, wherever the tests run. */
export const LOCAL = { CI: "", NO_COLOR: "1", FORCE_COLOR: undefined };

/** Does what the scaffold's placeholders ask, as little as possible. */
export const fillIn = (text) =>
  text.replace(/^(#|\/\/) TODO\(new-lint\).*\n/gm, "").replace(/"TODO\(new-lint\).*"/g, "a function is gone");

/** Finds removed functions, unless they were deprecated. */
export const lintText = (id = "gone") =>
  fillIn(longForm(id))
    .replace(/^( +)path @output\n/m, '$&$1deprecated @filter(op: "=", value: ["$$excused"])\n')
    .replace("arguments:\n", "$&  excused: false\n");

export const manifest = (fields = {}) =>
  JSON.stringify({
    name: "pkg",
    version: "1.0.0",
    type: "module",
    exports: { ".": { types: "./index.d.ts", import: "./index.js" } },
    ...fields,
  });

export const functions = (...names) => names.map((name) => `export function ${name}(): void {}\n`).join("");

export const pairFiles = (name, before, after, file = "index.ts") => ({
  [`test-crates/${name}/old/package.json`]: manifest(),
  [`test-crates/${name}/new/package.json`]: manifest(),
  [`test-crates/${name}/old/${file}`]: before,
  [`test-crates/${name}/new/${file}`]: after,
});

export const GONE = {
  "lints/gone.yaml": lintText(),
  ...pairFiles("gone", functions("kept", "lost"), functions("kept")),
};

/** A pack in a temporary folder, whose name has a space and an accent. */
export function samplePack(files = GONE) {
  const root = tempFolder({ "package.json": "{}", ...files });
  const sample = {
    root,
    pack: packAt(root),
    read: (name) => readFileSync(join(root, name), "utf8"),
    remove: (name) => rmSync(join(root, name), { recursive: true }),
    write: (more) => writeTree(root, more),
    edit(name, from, to) {
      expect(sample.read(name)).toMatch(from);
      sample.write({ [name]: sample.read(name).replace(from, to) });
    },
    /** Every file, by name. The cache and the pending changes only if asked for. */
    files: ({ state = false } = {}) =>
      Object.fromEntries(
        Object.entries(readTree(root)).filter(([name]) => state || !name.startsWith(".semver-witness")),
      ),
    async test(options = {}) {
      const result = await testPack(sample.pack, { ci: false, ...options });
      const lines = describePackResult(sample.pack, result, { colors: picocolors.createColors(false) }, options.ci);
      return { ...result, passed: packPassed(result), text: lines.join("\n") };
    },
    cli: (args, { env, ...options } = {}) =>
      runCli(root, args, { stdin: "pipe", env: { ...LOCAL, ...env }, ...options }),
  };
  return sample;
}

/** A pack whose tests pass. */
export async function approvedPack(files = GONE) {
  const sample = samplePack(files);
  const { passed, text } = await sample.test({ update: true });
  expect(passed, text).toBe(true);
  return sample;
}
