// `pnpm study [--only TEXT] [--no-self]`: checks real consecutive releases, and lists what is to be read.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { loadPackageDiff } from "../dist/api/diff/package-diff.js";
import { findChanges } from "../dist/causes/find-changes.js";
import { openCompiler } from "../dist/compiler/compiler.js";
import { builtinLints } from "../dist/lint/load-lints.js";
import { readPackage } from "../dist/packages/read-package.js";
import { installedRelease } from "./installed-release.mjs";

const { values } = parseArgs({ options: { only: { type: "string", default: "" }, "no-self": { type: "boolean" } } });
const pairs = JSON.parse(readFileSync(new URL("study-pairs.json", import.meta.url), "utf8")).filter((pair) =>
  new RegExp(values.only).test(pair.join(" ")),
);
const lints = await builtinLints();
const levels = new Map(lints.map(({ id, level }) => [id, level]));
const counts = {
  pairs: 0,
  errors: 0,
  "pairs denied": 0,
  denied: 0,
  warned: 0,
  proven: 0,
  refuted: 0,
  inconclusive: 0,
  "against itself": 0,
};

async function findingsOf(name, before, after, chosen) {
  const sides = [];
  for (const version of [before, after]) sides.push(readPackage((await installedRelease(name, version)).directory));
  const compiler = openCompiler();
  try {
    return await findChanges(loadPackageDiff(compiler, ...sides), chosen);
  } finally {
    compiler.close();
  }
}

async function study(name, before, after) {
  const findings = await findingsOf(
    name,
    before,
    after,
    lints.filter(({ level }) => level !== "allow"),
  );
  const deniedBefore = counts.denied;
  for (const { lint, message, witness } of findings) {
    if (witness) counts[witness.status]++;
    if (witness?.status === "refuted") continue;
    const isDenied = levels.get(lint) === "deny" && witness?.status !== "inconclusive";
    counts[isDenied ? "denied" : "warned"]++;
    if (isDenied || witness?.status === "inconclusive")
      console.log(`  ${isDenied ? "denied" : "inconclusive"} ${lint}: ${message}`);
  }
  if (counts.denied > deniedBefore) counts["pairs denied"]++;
  for (const { lint, message } of values["no-self"] ? [] : await findingsOf(name, after, after, lints)) {
    counts["against itself"]++;
    console.log(`  against itself ${lint}: ${message}`);
  }
}

for (const pair of pairs) {
  console.log(pair.join(" "));
  counts.pairs++;
  await study(...pair).catch((error) => {
    counts.errors++;
    console.log(`  error: ${error.message}`);
  });
}
console.log(`${new Set(pairs.map(([name]) => name)).size} packages`, counts);
process.exitCode = counts.errors + counts["against itself"] > 0 ? 1 : 0;
