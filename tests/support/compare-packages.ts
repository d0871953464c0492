import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { loadPackageDiff } from "../../src/api/diff/package-diff.js";
import { findChanges } from "../../src/causes/find-changes.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { builtinLints } from "../../src/lint/load-lints.js";
import { readPackage } from "../../src/packages/read-package.js";
import { writeTree } from "./temp-folder.js";

export const allLints = await builtinLints();
export const defaultLints = allLints.filter(({ level }) => level !== "allow");
const deniedBreaks = new Set(
  allLints.filter(({ level, requiredUpdate }) => level === "deny" && requiredUpdate === "major").map(({ id }) => id),
);

export const MANIFEST = { name: "pkg", version: "1.0.0", type: "module", exports: { ".": { types: "./index.d.ts" } } };

/** Whether a finding fails a patch release. */
export const isDenied = ({ lint, witness }) =>
  deniedBreaks.has(lint) && ["proven", "not-run"].includes(witness?.status ?? "proven");

export const summary = ({ lint, path, witness }) => `${lint} ${path}${witness ? `: ${witness.status}` : ""}`;

/** Both versions from one text, or one set of files, in which `«old¦new»` marks each difference. */
export function versions(files) {
  const entries = Object.entries(typeof files === "string" ? { "index.d.ts": files } : files);
  const pick = (content, side) => (typeof content === "string" ? content.replace(/«(.*?)¦(.*?)»/gs, side) : content);
  return ["$1", "$2"].map((side) => Object.fromEntries(entries.map(([name, each]) => [name, pick(each, side)])));
}

/** One compiler and one folder for a whole test file. The folder's name has a space and an accent. */
export function comparePackages() {
  const compiler = openCompiler();
  const root = realpathSync(mkdtempSync(join(tmpdir(), "sw tést-")));
  let count = 0;
  afterAll(() => {
    compiler.close();
    rmSync(root, { recursive: true, force: true });
  });
  const newFolder = () => join(root, String(count++));

  /** Takes files, or a package that is on disk already. */
  const write = (files, label = "pkg") =>
    files.directory ? files : readPackage(writeTree(newFolder(), { "package.json": MANIFEST, ...files }), label);

  /** Gives a promise where `work` does. */
  function withDiff([before, after], work, options = {}) {
    const diff = loadPackageDiff(options.compiler ?? compiler, write(before, "old"), write(after, "new"), options);
    let result: unknown;
    try {
      result = work(diff);
      return result instanceof Promise ? result.finally(diff.dispose) : result;
    } finally {
      if (!(result instanceof Promise)) diff.dispose();
    }
  }

  /** What users see: no refuted findings. */
  async function findings(pair, { lints = defaultLints, ...options } = {}) {
    const found = await withDiff(pair, (diff) => findChanges(diff, lints), options);
    return found.filter(({ witness }) => witness?.status !== "refuted");
  }

  return { newFolder, write, withDiff, findings };
}
