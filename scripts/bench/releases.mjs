import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPackageDiff } from "../../dist/api/diff/package-diff.js";
import { openCompiler } from "../../dist/compiler/compiler.js";
import { tscBinary } from "../../dist/compiler/tsc-binary.js";
import { readPackage } from "../../dist/packages/read-package.js";
import { installedRelease } from "../installed-release.mjs";
import { checkCommand } from "./check-command.mjs";
import { inMegabytes, inSeconds, inTurns, measure, printTable } from "./measure.mjs";

const PAIRS = [
  ["p-limit", "6.1.0", "6.2.0"],
  ["zod", "3.24.1", "3.24.2"],
  ["kysely", "0.27.5", "0.27.6"],
  ["axios", "1.2.2", "1.2.3"],
  ["rxjs", "7.5.7", "7.8.1"],
  ["typescript", "5.8.3", "5.9.3"],
];

const STRESS_PAIRS = [
  ["effect", "3.16.0", "3.17.0"],
  ["type-fest", "4.40.0", "4.41.0"],
  ["@types/node", "22.14.0", "22.15.0"],
  ["@aws-sdk/client-s3", "3.800.0", "3.850.0"],
];

const LEVITATE_SECONDS = 30;

/** A release, with its typed entry points under `import`, the root first. */
async function release(name, version) {
  const installed = await installedRelease(name, version);
  const compiler = openCompiler();
  const pkg = readPackage(installed.directory);
  const { entries } = loadPackageDiff(compiler, pkg, pkg).baseline.version.loaded;
  compiler.close();
  return { ...installed, entries: entries.filter(({ typesFile, condition }) => typesFile && condition === "import") };
}

function floorCommand({ project }, entries) {
  const folder = join(project, "floor");
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "index.mts"),
    entries.map(({ specifier }) => `import ${JSON.stringify(specifier)};\n`).join(""),
  );
  return { cwd: folder, args: [tscBinary(), "--noEmit", "--skipLibCheck", "--module", "nodenext", "index.mts"] };
}

async function contenders([name, ...versions], entriesOf) {
  const sides = [await release(name, versions[0]), await release(name, versions[1])];
  const floor = sides.map((side) => floorCommand(side, entriesOf(side)));
  const check = checkCommand(sides[0].directory, sides[1].directory);
  return {
    sides,
    runs: {
      floor: (withMemory) => measure(floor, { withMemory }),
      ours: (withMemory) => measure([check], { withMemory, exitCodes: [0, 1], printsJson: true }),
    },
  };
}

const label = ([name, before, after]) => `${name} ${before} → ${after}`;
const ratio = ({ ours, floor }) => ours.seconds / floor.seconds;

export async function benchPairs({ runs, only }) {
  const levitate = await installedRelease("@grafana/levitate", "0.17");
  const bin = join(levitate.directory, readPackage(levitate.directory).manifest.bin);
  const rows = [];
  const ratios = [];
  for (const pair of PAIRS.filter(([name]) => name.includes(only))) {
    const { sides, runs: usual } = await contenders(pair, ({ entries }) => entries.slice(0, 1));
    const [before, after] = sides.map(({ entries }) => entries[0].typesFile);
    const command = { cwd: levitate.project, args: [bin, "compare", "--prev", before, "--current", after, "--json"] };
    const peer = (withMemory) =>
      measure([command], { withMemory, exitCodes: [0, 1], printsJson: true, timeoutSeconds: LEVITATE_SECONDS });
    const result = await inTurns({ ...usual, peer }, runs);
    ratios.push(ratio(result));
    const { floor, ours } = result;
    rows.push([
      label(pair),
      inSeconds(floor),
      inSeconds(ours),
      ratio(result).toFixed(1),
      inSeconds(result.peer),
      inMegabytes(floor),
      inMegabytes(ours),
      inMegabytes(result.peer),
    ]);
  }
  printTable(
    ["Pair", "Floor", "Check", "× floor", "levitate", "Floor memory", "Check memory", "levitate memory"],
    rows,
  );
  const mean = ratios.reduce((product, each) => product * each, 1) ** (1 / ratios.length);
  console.log(`Geometric mean: ${mean.toFixed(2)} times the floor.\n`);
}

export async function benchStress({ runs, only }) {
  const rows = [];
  for (const pair of STRESS_PAIRS.filter(([name]) => name.includes(only))) {
    const result = await inTurns((await contenders(pair, ({ entries }) => entries)).runs, runs);
    rows.push([
      label(pair),
      inSeconds(result.floor),
      inSeconds(result.ours),
      ratio(result).toFixed(1),
      inMegabytes(result.ours),
    ]);
  }
  printTable(["Stress pair", "Floor", "Check", "× floor", "Check memory"], rows);
}
