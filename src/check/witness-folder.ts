import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Versions } from "../api/diff/versions.js";
import { specifiersIn } from "../api/program/code-text.js";
import { copyWithTypes } from "../packages/dependencies/copy-with-types.js";
import { packagesWithTypesOf } from "../packages/dependencies/imported-packages.js";
import { writeFile } from "../packages/folder-files.js";
import { STOP_LINE } from "../prove/apart/link-only.js";
import { layOutForNode } from "../prove/apart/node-project.js";
import type { Witness } from "../prove/finding.js";
import { UserError } from "../user-error.js";
import type { CheckedPackage } from "./check-package.js";

/** Marks a folder as written by this tool, which alone allows replacing it. */
const MARKER = ".semver-witness";
const SIDES = ["baseline", "current"] as const;

/** Refuses at once a folder that holds anything else, so that the refusal does not come after the work. */
export function witnessFolder(
  directory: string,
  shownAs: string,
  onDraft: (folder: string) => void,
): { write(packages: CheckedPackage[]): void } {
  const isFree = !existsSync(directory) || (statSync(directory).isDirectory() && readdirSync(directory).length === 0);
  if (!isFree && !statSync(join(directory, MARKER), { throwIfNoEntry: false })?.isFile()) {
    throw new UserError("the folder for the witnesses holds other files", {
      place: { file: shownAs },
      help: "name a new or empty folder",
    });
  }
  return {
    write(packages): void {
      const draft = join(dirname(directory), `.${basename(directory)}.${randomUUID().slice(0, 8)}.tmp`);
      onDraft(draft);
      try {
        writeFile(
          join(draft, MARKER),
          "Written by `semver-witness check --witness-dir`. The next run replaces this folder.\n",
        );
        for (const checked of packages) writePackage(checked, draft);
        rmSync(directory, { recursive: true, force: true });
        renameSync(draft, directory);
      } finally {
        rmSync(draft, { recursive: true, force: true });
      }
    },
  };
}

/** JSX imports its runtime without a statement. */
function importsOf({ code, compilerOptions: { jsx, jsxImportSource = "react" } }: Witness): string[] {
  return [...specifiersIn(code), ...(jsx ? [String(jsxImportSource)] : [])];
}

function writePackage({ report, sides, versions }: CheckedPackage, folder: string): void {
  const all = report.findings.flatMap(({ lint, witness }) => (witness?.code ? { lint, witness } : []));
  const nameOf = (each: (typeof all)[0]): string =>
    `${String(all.indexOf(each) + 1).padStart(String(all.length).length, "0")}-${each.lint}`;
  const forNode = all.filter(({ witness }) => witness.prover === "node");
  for (const side of versions && forNode.length > 0 ? SIDES : []) {
    const project = join(folder, report.name, `${side}-node`);
    layOutForNode(
      versions as Versions,
      side,
      project,
      forNode.every(({ witness }) => witness.code.startsWith(STOP_LINE)) ? "link" : "run",
    );
    for (const each of forNode) {
      const { fileName, code, nodeOptions = [] } = each.witness;
      const flags = nodeOptions.length > 0 ? `// Run it with these flags: ${JSON.stringify(nodeOptions)}\n` : "";
      writeFile(join(project, nameOf(each), fileName), flags + code);
    }
  }
  const witnessed = all.filter((each) => !forNode.includes(each));
  if (!sides || witnessed.length === 0) return;
  const imported = packagesWithTypesOf(witnessed.flatMap(({ witness }) => importsOf(witness)));
  imported.delete(sides.baseline.name);
  for (const side of SIDES) {
    const project = join(folder, report.name, side);
    // Without a package.json of its own, the project above could answer to the package's name.
    writeFile(join(project, "package.json"), '{ "private": true }\n');
    copyWithTypes(sides[side].directory, sides.baseline.name, project, imported);
    for (const each of witnessed) {
      const [own, { witness }] = [join(project, nameOf(each)), each];
      const tsconfig = { compilerOptions: witness.compilerOptions, files: [witness.fileName] };
      writeFile(join(own, witness.fileName), witness.code);
      writeFile(join(own, "tsconfig.json"), `${JSON.stringify(tsconfig, null, 2)}\n`);
    }
  }
}
