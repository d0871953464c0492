import Range from "semver/classes/range.js";
import compare from "semver/functions/compare.js";
import validRange from "semver/ranges/valid.js";
import type { Manifest } from "../../packages/package-on-disk.js";

export const REQUIRE_OF_MODULES = "^20.19.0 || >=22.12.0";

/** Stands for the last minor release of a line. */
const LAST = 99;

export function nameOfNode(version: string): string {
  return version.replace(`.${LAST}.0`, "").replace(/\.0$/, "");
}

/**
 * The first and the last release that `engines` admits in each line of Node, oldest first. Of the short-lived odd lines, only one
 * that the range names: `>=20.19` is not taken for a promise about 21.0. Nothing where it makes no promise.
 */
export function supportedNodes({ engines }: Manifest): string[] | undefined {
  const promised: unknown = Object(engines).node;
  if (typeof promised !== "string" || (validRange(promised, { loose: true }) ?? "*") === "*") return undefined;
  const range = new Range(promised, { loose: true });
  const bounds = range.set
    .flat()
    .flatMap(({ value, operator, semver: bound }) =>
      value === "" || operator.startsWith("<")
        ? []
        : `${bound.major}.${bound.minor}.${bound.patch + (operator === ">" ? 1 : 0)}`,
    );
  const lines = Array.from({ length: 20 }, (_, index) => 4 + 2 * index).flatMap((major) => [
    `${major}.0.0`,
    `${major}.${LAST}.0`,
  ]);
  return [...new Set([...bounds, ...lines])].filter((version) => range.test(version)).sort(compare);
}
