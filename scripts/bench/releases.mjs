import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPackageDiff } from "../../dist/api/diff/package-diff.js";
import { openCompiler } from "../../dist/compiler/compiler.js";
import { tscBinary } from "../../dist/compiler/tsc-binary.js";
import { readPackage } from "../../dist/packages/read-package.js";
import { installedRelease } from "../installed-release.mjs";
import { checkCommand } from "./check-command.mjs";
import { inMegabytes, inSeconds, inTurns, measure, printTable } from "./measure.mjs";
import { ORDINARY_PAIRS, PAIRS, STRESS_PAIRS } from "./release-pairs.mjs";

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
  printMean(ratios);
}

function printMean(ratios) {
  const mean = ratios.reduce((product, each) => product * each, 1) ** (1 / ratios.length);
  console.log(`Geometric mean: ${mean.toFixed(2)} times the floor.\n`);
}

async function benchAgainstFloor(pairs, entriesOf, { runs, only }) {
  const results = [];
  for (const pair of pairs.filter(([name]) => name.includes(only))) {
    results.push({ pair, ...(await inTurns((await contenders(pair, entriesOf)).runs, runs)) });
  }
  const row = (each) => [
    label(each.pair),
    inSeconds(each.floor),
    inSeconds(each.ours),
    ratio(each).toFixed(1),
    inMegabytes(each.ours),
  ];
  printTable(["Pair", "Floor", "Check", "× floor", "Check memory"], results.map(row));
  printMean(results.map(ratio));
}

export const benchOrdinary = (settings) =>
  benchAgainstFloor(ORDINARY_PAIRS, ({ entries }) => entries.slice(0, 1), settings);
export const benchStress = (settings) => benchAgainstFloor(STRESS_PAIRS, ({ entries }) => entries, settings);
