import { join } from "node:path";
import { execa } from "execa";
import { declaredRanges } from "../../packages/dependencies/declared-ranges.js";
import { type Files, writeFiles } from "../pack/files.js";
import type { Problem } from "../pack/problem.js";
import { SIDES } from "../pairs/pair.js";
import { nodeOptionsOf } from "../snapshots/outcome.js";
import { installed, type WitnessedPair, type WitnessFile } from "./recompile-witnesses.js";

const TIME_LIMIT_MS = 60_000;

/** A second opinion on witnesses for Node, from plain `node`: each must exit with 0 against the old side alone. */
export async function rerunWitnesses(
  pairs: readonly WitnessedPair[],
  scratch: string,
): Promise<Map<WitnessFile, Problem>> {
  const problems = new Map<WitnessFile, Problem>();
  for (const [index, { sides, witnesses }] of pairs.entries()) {
    if (witnesses.length === 0) continue;
    const { name } = JSON.parse(sides.old["package.json"] ?? "") as { name: string };
    const rerun = async (side: (typeof SIDES)[number]): Promise<void> => {
      const cwd = join(scratch, String(index), side);
      writeFiles(cwd, { ...installed(name, forUsers(sides[side])), "package.json": "{}" });
      for (const witness of witnesses) {
        writeFiles(cwd, { [witness.name]: witness.text });
        const options = { cwd, reject: false, extendEnv: false, env: {}, timeout: TIME_LIMIT_MS };
        const { exitCode, stderr } = await execa(
          process.execPath,
          [...nodeOptionsOf(witness.text), `./${witness.name}`],
          options,
        );
        if ((exitCode === 0) === (side === "old")) continue;
        const cause = side === "old" ? "does not load against old" : "does not fail against new";
        problems.set(witness, {
          message: `witnesses/${witness.lint}/${witness.name}: with plain node, the witness ${cause}`,
          detail: [witness.text, /^\w*Error\b.*/m.exec(stderr)?.[0].replaceAll(cwd, "") ?? ""].join("\n"),
          help: "a pair must stand alone: put each dependency that its code loads into its node_modules",
        });
      }
    };
    await Promise.all(SIDES.map(rerun));
  }
  return problems;
}

/** Without the packages in its `node_modules` that only its author has. */
function forUsers(files: Files): Files {
  const wanted = new Set([""]);
  for (const folder of wanted) {
    const manifest = JSON.parse(files[`${folder}package.json`] ?? "{}");
    for (const name of declaredRanges(manifest, { withDev: false }).keys()) {
      if (manifest.peerDependenciesMeta?.[name]?.optional !== true) wanted.add(`node_modules/${name}/`);
    }
  }
  const isWanted = (file: string): boolean => wanted.has(/^node_modules\/(@[^/]+\/)?[^/]+\//.exec(file)?.[0] ?? "");
  return Object.fromEntries(Object.entries(files).filter(([file]) => isWanted(file)));
}
