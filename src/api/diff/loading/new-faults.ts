import { lazy, remember } from "../../../remember.js";
import type { Environment } from "../../runtime/environments.js";
import { type Fault, faultsOfLink } from "../../runtime/faults.js";
import { COMMONJS_USE, faultsOfFile } from "../../runtime/file-faults.js";
import { closureOf, type Link, loadFinder, type Module, runsAtLoad } from "../../runtime/module-graph.js";
import type { CodePair } from "./code-pair.js";
import { type Freshness, freshnessIn } from "./freshness.js";
import { otherEntryOf, type RuntimeEntry, runtimeEntriesOf, servesOlderNode } from "./runtime-entries.js";

/** A fault, as one entry point meets it. */
export interface LoadFault extends Fault {
  readonly typeName: "LoadFault";
  readonly entry: RuntimeEntry;
}

const ABOUT_PROVISION = ["undeclared_dependency", "indirect_dependency", "optional_peer"];

/** Users may have installed a missing package themselves. After any other fault, one more of its kind breaks nobody. */
function keyOf({ kind, subject }: Fault): string {
  return ABOUT_PROVISION.includes(kind) ? `package ${subject}` : kind;
}

/** All that loading it meets. With `key`, only files with such a fault are parsed. */
function findFaults(entry: RuntimeEntry, key?: string): LoadFault[] {
  if (!entry.module) return [];
  const isWanted = (fault: Fault): boolean => key === undefined || keyOf(fault) === key;
  const all = closureOf([entry.module]);
  const byModule = new Map<Module, Fault[]>();
  for (const module of all) {
    const ofLinks = module.links.flatMap((link) =>
      faultsOfLink(link, key === undefined || key === "missing_name").filter(
        (fault) => isWanted(fault) && runsAtLoad(link),
      ),
    );
    const faults = [...ofLinks, ...faultsOfFile(module, (kind) => key === undefined || key === kind)];
    if (faults.length > 0) byModule.set(module, faults);
  }
  return metBy(entry, loadFinder(all, new Set(byModule.keys())), byModule);
}

export const faultsOf = lazy((entry: RuntimeEntry): LoadFault[] => findFaults(entry));

/** A package that it lacks does not count, since its users may have installed that. */
export function linksInNode(entry: RuntimeEntry): boolean {
  return (
    entry.condition === "require" ||
    faultsOf(entry).every(({ isLinked, kind }) => !isLinked || ABOUT_PROVISION.includes(kind))
  );
}

function metBy(
  entry: RuntimeEntry,
  find: ReturnType<typeof loadFinder>,
  faults: ReadonlyMap<Module, Fault[]>,
): LoadFault[] {
  return [...(entry.module ? find(entry.module) : [])].flatMap(([module, { isLinked }]) =>
    (faults.get(module) ?? []).flatMap((fault): LoadFault | [] => {
      if (fault.kind === "async_module" && isLinked && entry.condition === "import") return [];
      const isIndirect =
        fault.kind === "undeclared_dependency" && entry.version.code.indirectDependencies.has(fault.subject);
      const kind = isIndirect ? "indirect_dependency" : fault.kind;
      return {
        ...fault,
        kind,
        typeName: "LoadFault",
        entry,
        isLinked: isLinked && fault.isLinked && entry.condition === "import",
      };
    }),
  );
}

const suspects = lazy((_: CodePair) => new Map<Environment, (entry: RuntimeEntry) => LoadFault[]>());

/** The faults that the baseline's entry point does not have, and its counterpart has. */
export const newFaultsOf = lazy((entry: RuntimeEntry): LoadFault[] => {
  const { pair } = entry.version;
  const next = otherEntryOf(entry);
  if (entry.version !== pair.baseline || entry.cleared?.includes("faults")) return [];
  const found = remember(suspects(pair), entry.environment, () => {
    const freshness = freshnessIn(pair, entry.environment);
    const all = [...freshness.modules].map((module) => [module, freshFaultsOf(module, freshness)] as const);
    const byModule = new Map(all.filter(([, faults]) => faults.length > 0));
    const find = loadFinder(freshness.modules, new Set(byModule.keys()));
    return (each: RuntimeEntry) => metBy(each, find, byModule);
  })(next);
  const had = new Map<string, boolean>();
  const isNew = (fault: LoadFault): boolean =>
    !remember(had, keyOf(fault), () => findFaults(entry, keyOf(fault)).length > 0 || usedPeer(entry, fault)) &&
    (fault.kind !== "unloadable_file" || !neededBundler(pair)) &&
    (fault.kind !== "required_module" ||
      (servesOlderNode(next) && !(entry.condition === "require" && entry.module?.format === "module")));
  const seen = new Set<string>();
  return found.filter(
    (fault) =>
      !seen.has(`${fault.kind} ${fault.subject}`) && seen.add(`${fault.kind} ${fault.subject}`) && isNew(fault),
  );
});

/** A package of which one entry point imported a style sheet already is for bundlers, and more of those break nobody. */
const neededBundler = lazy(({ baseline }: CodePair): boolean =>
  runtimeEntriesOf(baseline).some((entry) => findFaults(entry, "unloadable_file").length > 0),
);

/** Those who load an entry point that always needed a peer have it, whether or not it has become optional. */
function usedPeer({ module, version }: RuntimeEntry, { kind, subject }: Fault): boolean {
  if (
    kind !== "optional_peer" ||
    !module ||
    !Object.hasOwn(Object(version.code.pkg.manifest.peerDependencies), subject)
  )
    return false;
  const isToPeer = ({ resolution }: Link): boolean => resolution.kind === "package" && resolution.name === subject;
  const all = closureOf([module]);
  const users = [...all].filter(({ links }) => links.some((link) => isToPeer(link) && runsAtLoad(link)));
  return loadFinder(all, new Set(users))(module).size > 0;
}

function freshFaultsOf(module: Module, freshness: Freshness): Fault[] {
  const { isChanged, isReachedAnew, isFreshHint, oldLinksOf, namesakeOf } = freshness;
  const { code } = module.graph;
  const ofLinks = module.links.flatMap((link) => {
    const { resolution, request } = link;
    // Reading a dependency's code is worth it only where the names or the range are new.
    const withNames =
      resolution.kind !== "package" ||
      (request.names.length > 0 &&
        (code.ranges.get(resolution.name) !== namesakeOf(module)?.graph.code.ranges.get(resolution.name) ||
          (isChanged(module) &&
            !request.names.every((name) => oldLinksOf(link).some((old) => old.request.names.includes(name))))));
    return faultsOfLink(link, withNames).filter((fault) => {
      const isSame = ({ kind, subject }: Fault): boolean => kind === fault.kind && subject === fault.subject;
      const isOld = oldLinksOf(link).some((old) => faultsOfLink(old, withNames).some(isSame));
      return (!isOld || isReachedAnew(module)) && runsAtLoad(link);
    });
  });
  if (!isChanged(module)) return ofLinks;
  const mayNameAnew = (): boolean =>
    module.format === "module" && (namesakeOf(module)?.format !== "module" || isFreshHint(module, COMMONJS_USE));
  return [...ofLinks, ...faultsOfFile(module, (kind) => kind !== "commonjs_name" || mayNameAnew())];
}

/** The packages that the current version newly loads, and that its users do not get. */
export function withheldPackages({ baseline }: CodePair): Set<string> {
  const faults = runtimeEntriesOf(baseline).flatMap(newFaultsOf);
  return new Set(
    faults
      .filter(({ kind }) => kind === "undeclared_dependency" || kind === "optional_peer")
      .map(({ subject }) => subject),
  );
}
