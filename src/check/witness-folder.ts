import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { specifiersIn } from "../api/program/code-text.js";
import { copyWithTypes } from "../packages/dependencies/copy-with-types.js";
import { packagesWithTypesOf } from "../packages/dependencies/imported-packages.js";
import { writeFile } from "../packages/folder-files.js";
import type { Witness } from "../prove/finding.js";
import { UserError } from "../user-error.js";
import type { CheckedPackage } from "./check-package.js";

/** Marks a folder as written by this tool, which alone allows replacing it. */
const MARKER = ".semver-witness";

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

function writePackage({ report, sides }: CheckedPackage, folder: string): void {
  const witnessed = report.findings.flatMap(({ lint, witness }) => (witness?.code ? { lint, witness } : []));
  if (!sides || witnessed.length === 0) return;
  const imported = packagesWithTypesOf(witnessed.flatMap(({ witness }) => importsOf(witness)));
  imported.delete(sides.baseline.name);
  for (const side of ["baseline", "current"] as const) {
    const project = join(folder, report.name, side);
    // Without a package.json of its own, the project above could answer to the package's name.
    writeFile(join(project, "package.json"), '{ "private": true }\n');
    copyWithTypes(sides[side].directory, sides.baseline.name, project, imported);
    for (const [index, { lint, witness }] of witnessed.entries()) {
      const own = join(project, `${String(index + 1).padStart(String(witnessed.length).length, "0")}-${lint}`);
      const tsconfig = { compilerOptions: witness.compilerOptions, files: [witness.fileName] };
      writeFile(join(own, witness.fileName), witness.code);
      writeFile(join(own, "tsconfig.json"), `${JSON.stringify(tsconfig, null, 2)}\n`);
    }
  }
}
