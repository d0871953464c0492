import major from "semver/functions/major.js";
import satisfies from "semver/functions/satisfies.js";
import { lazy, remember } from "../../../remember.js";
import { supportedNodes } from "../../runtime/engines.js";
import type { Environment } from "../../runtime/environments.js";
import { closureOf, type Link, loadFinder, type Module } from "../../runtime/module-graph.js";
import { type Need, type NeedFilter, needsOf } from "../../runtime/needs.js";
import { ES_MODULES, type NodeFeature } from "../../runtime/node-features.js";
import type { CodePair } from "./code-pair.js";
import { type Freshness, freshnessIn } from "./freshness.js";
import { otherEntryOf, type RuntimeEntry, runtimeEntriesOf, servesOlderNode } from "./runtime-entries.js";

/** Something that the current version needs, and that a Node lacks on which the baseline loads. */
export interface EngineNeed extends Need {
  readonly typeName: "EngineNeed";
  readonly entry: RuntimeEntry;
  /** The oldest such Node. */
  readonly lackedBy: string;
  /** Whether the baseline, with its main entry point, loads on all that is promised of that Node's line, or of a later line that lacks it. */
  readonly wasPromiseKept: boolean;
}

/** Those that both versions promise. */
const promisedNodes = lazy(({ baseline, current }: CodePair): string[] => {
  const { manifest } = baseline.code.pkg;
  const before = supportedNodes(manifest) ? String(Object(manifest.engines).node) : "*";
  return (supportedNodes(current.code.pkg.manifest) ?? []).filter((node) => satisfies(node, before, { loose: true }));
});

const lackers = lazy((_: CodePair) => new Map<string, string[]>());

function nodesWithout(pair: CodePair, { nodes }: NodeFeature): string[] {
  return remember(lackers(pair), nodes, () => promisedNodes(pair).filter((node) => !satisfies(node, nodes)));
}

const finders = lazy((_: CodePair) => new Map<Environment, (entry: Module) => Need[]>());

export const newNeedsOf = lazy((entry: RuntimeEntry): EngineNeed[] => {
  if (entry.cleared?.includes("needs")) return [];
  const { pair } = entry.version;
  const [before, next] = [entry.module, otherEntryOf(entry)];
  if (entry.version !== pair.baseline || !before || !next.module || promisedNodes(pair).length === 0) return [];
  // An ES module is judged under `import`.
  if (entry.environment.isBundled || (entry.condition === "require" && next.module.format === "module")) return [];
  const find = remember(finders(pair), entry.environment, () => needFinder(pair, freshnessIn(pair, entry.environment)));
  const needs = find(next.module);
  if (needs.length === 0 || !servesOlderNode(next)) return [];
  const main = runtimeEntriesOf(entry.version).find(
    ({ offered, condition, environment }) =>
      offered.subpath === "." && condition === entry.condition && environment === entry.environment,
  );
  // Nobody takes `>=12` to promise `import` before Node had it.
  const loadsOnLineOf = (node: string): boolean =>
    promisedNodes(pair).every(
      (each) => major(each) !== major(node) || [entry, main ?? entry].every((old) => loadsOn(old, each, ES_MODULES)),
    );
  const firsts = new Map(needs.toReversed().map((need) => [need.feature.name, need]));
  return [...firsts.values()].reverse().flatMap((need): EngineNeed[] => {
    const lacking = nodesWithout(pair, need.feature);
    const lackedBy = lacking.find((node) => loadsOn(entry, node));
    if (!lackedBy) return [];
    const wasPromiseKept = lacking.some((node) => loadsOn(entry, node) && loadsOnLineOf(node));
    return [{ ...need, typeName: "EngineNeed", entry: next, lackedBy, wasPromiseKept }];
  });
});

/** The smallest first, since any one of them may show that it does not load. */
const modulesOf = lazy(({ module }: RuntimeEntry): Module[] =>
  [...closureOf(module ? [module] : [])].sort((a, b) => (a.script?.text.length ?? 0) - (b.script?.text.length ?? 0)),
);

const verdictsOf = lazy((_: RuntimeEntry) => new Map<string, boolean>());

function loadsOn(entry: RuntimeEntry, node: string, excused?: NodeFeature): boolean {
  return remember(verdictsOf(entry), `${node} ${excused?.name}`, () => {
    const { pair } = entry.version;
    const counts = (feature: NodeFeature): boolean => feature !== excused && nodesWithout(pair, feature).includes(node);
    return modulesOf(entry).every((module) => needsOf(module, { counts }).length === 0);
  });
}

function needFinder(pair: CodePair, freshness: Freshness): (entry: Module) => Need[] {
  const { modules, isChanged, isReachedAnew, isFreshHint, oldLinksOf } = freshness;
  const filter: NeedFilter = {
    counts: (feature) => nodesWithout(pair, feature).length > 0,
    isFreshLink: (link) => (isChanged(link.from) && !hadAllOf(link, oldLinksOf(link))) || isReachedAnew(link.from),
    isFreshHint,
  };
  const all = [...modules].map((module) => [module, needsOf(module, filter)] as const);
  const byModule = new Map(all.filter(([, needs]) => needs.length > 0));
  const find = loadFinder(modules, new Set(byModule.keys()));
  return (entry) => [...find(entry).keys()].flatMap((module) => byModule.get(module) ?? []);
}

function hadAllOf({ request: { names } }: Link, old: readonly Link[]): boolean {
  return old.length > 0 && names.every((name) => old.some(({ request }) => request.names.includes(name)));
}
