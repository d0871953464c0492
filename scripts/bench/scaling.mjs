import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkCommand } from "./check-command.mjs";
import { inMegabytes, inSeconds, inTurns, measure, printTable } from "./measure.mjs";

/** Each kind of export, as it is at first and after a break. */
const KINDS = [
  (n, broken) => `export declare function find${n}(id: string${broken ? "" : " | number"}): Shape${n + 1};`,
  (n, broken) => `export interface Shape${n} { name: string; ${broken ? "" : "size: number;"} }`,
  (n, broken) =>
    `export declare class Store${n} { get(key: string): number${broken ? " | null" : ""}; clear(): void; }`,
  (n, broken) => (broken ? "" : `export declare const limit${n}: number;`),
];

/** One run of every kind in each ten runs is broken. */
function manyExports(size, hasBreaks) {
  const isBroken = (n) => hasBreaks && Math.floor(n / KINDS.length) % 10 === 0;
  return Array.from({ length: size }, (_, n) => KINDS[n % KINDS.length](n, isBroken(n)));
}

/** Each level has ten members of the level below, and the lowest loses one. */
function manyPaths(size, hasBreaks) {
  const depth = Math.round(Math.log10(size));
  const level = (n) =>
    `interface Level${n + 1} { ${Array.from({ length: 10 }, (_, at) => `to${at}: Level${n};`).join(" ")} }`;
  return [
    `interface Level0 { name: string; ${hasBreaks ? "" : "size: number;"} }`,
    ...Array.from({ length: depth }, (_, n) => level(n)),
    `export declare const top: Level${depth};\nexport {};`,
  ];
}

const SERIES = [
  { title: "Exports, a tenth of them broken", sizes: [2000, 20000], linesOf: manyExports },
  { title: "Paths to one change", sizes: [1_000_000, 10_000_000], linesOf: manyPaths },
];

function writePackage(folder, lines) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name: "generated", version: "1.0.0", types: "index.d.ts" }),
  );
  writeFileSync(join(folder, "index.d.ts"), `${lines.join("\n")}\n`);
  return folder;
}

export async function benchScaling({ runs, scratch }) {
  for (const { title, sizes, linesOf } of SERIES) {
    const contenders = sizes.map((size) => {
      const [before, after] = [false, true].map((hasBreaks) =>
        writePackage(join(scratch, `${size}-${hasBreaks}`), linesOf(size, hasBreaks)),
      );
      return [
        size,
        (withMemory) => measure([checkCommand(before, after)], { withMemory, exitCodes: [1], printsJson: true }),
      ];
    });
    const results = await inTurns(Object.fromEntries(contenders), runs);
    const [small, large] = sizes.map((size) => results[size]);
    printTable(
      [title, "Time", "Memory"],
      [
        ...sizes.map((size) => [size, inSeconds(results[size]), inMegabytes(results[size])]),
        ["ratio", (large.seconds / small.seconds).toFixed(1), (large.bytes / small.bytes).toFixed(1)],
      ],
    );
  }
}
