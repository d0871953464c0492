import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { packAt } from "../src/harness/pack/pack.js";
import { readSnapshot } from "../src/harness/snapshots/approved.js";
import { builtinLints } from "../src/lint/load-lints.js";

const pack = packAt(fileURLToPath(new URL("..", import.meta.url)));
const lints = await builtinLints();

/** The places at which the snapshots of these lints have a finding that users see. */
function placesFoundBy(chosen) {
  return chosen.flatMap(({ id }) =>
    [...readSnapshot(pack, id)].flatMap(([pair, findings]) =>
      findings.filter(({ status }) => status !== "refuted").map(({ entry, path }) => `${pair}: ${entry} ${path}`),
    ),
  );
}

test("only a new overload is reported both as a break and as a compatible addition", () => {
  // A new export can ask more of the compiler, which breaks those who never use it.
  const isBreak = ({ requiredUpdate, groups }) => requiredUpdate === "major" && !groups.includes("compilers");
  const breaks = new Set(placesFoundBy(lints.filter(isBreak)));
  const additions = placesFoundBy(lints.filter(({ groups }) => groups.includes("additions")));

  expect(breaks.size).toBeGreaterThan(0);
  expect(additions.length).toBeGreaterThan(0);
  // An overload that takes over old calls is both. The break is only a warning, so `additions: "deny"` must still see it.
  expect(additions.filter((place) => breaks.has(place))).toEqual(["literal_overload_added: pkg setting"]);
});

test("each lint fires on the pair of its own name", () => {
  const silent = lints.filter((lint) => !placesFoundBy([lint]).some((place) => place.startsWith(`${lint.id}:`)));

  expect(silent.map(({ id }) => id)).toEqual([]);
});
