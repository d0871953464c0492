// What is new in the current version's code. Only that is parsed, which is what keeps a check of a large package cheap.
import { lazy, remember } from "../../../remember.js";
import { withoutHash } from "../../program/entries/hashed-name.js";
import type { Environment } from "../../runtime/environments.js";
import { closureOf, type Link, type Module } from "../../runtime/module-graph.js";
import type { CodePair, CodeVersion } from "./code-pair.js";
import { graphOf, otherEntryOf, runtimeEntriesOf } from "./runtime-entries.js";

export interface Freshness {
  /** All that the baseline's users may load from the current version. */
  modules: ReadonlySet<Module>;
  /** The baseline's file of the same name, or the chunk that had another hash. */
  namesakeOf(module: Module): Module | undefined;
  isChanged(module: Module): boolean;
  /** Whether something leads to it that did not before, so that what it always did may count only now. */
  isReachedAnew(module: Module): boolean;
  /** Whether a pattern matches at a place that users did not load before. */
  isFreshHint(module: Module, hint: RegExp): boolean;
  /** The links of its file's namesake that read the same. */
  oldLinksOf(link: Link): Link[];
}

const known = lazy((_: CodePair) => new Map<Environment, Freshness>());

export function freshnessIn(pair: CodePair, environment: Environment): Freshness {
  return remember(known(pair), environment, () => survey(pair, environment));
}

const filesByStem = lazy(({ code }: CodeVersion) => {
  const files = new Map<string, string[]>();
  for (const file of code.layout.files) {
    if (withoutHash(file) !== file) remember(files, withoutHash(file), () => []).push(file);
  }
  return files;
});

function survey({ baseline }: CodePair, environment: Environment): Freshness {
  const entries = runtimeEntriesOf(baseline).filter((entry) => entry.environment === environment);
  const modules = closureOf(entries.flatMap((entry) => otherEntryOf(entry).module ?? []));
  const old = graphOf(baseline, environment);
  const namesakes = new Map<Module, Module | undefined>();
  const namesakeOf = (module: Module): Module | undefined =>
    remember(namesakes, module, () => {
      if (old.code.script(module.file)) return old.at(module.file);
      const alike =
        withoutHash(module.file) === module.file ? [] : (filesByStem(baseline).get(withoutHash(module.file)) ?? []);
      const distance = (file: string): number =>
        Math.abs((old.code.script(file)?.text.length ?? 0) - (module.script?.text.length ?? 0));
      const [nearest] = alike.toSorted((a, b) => distance(a) - distance(b));
      return nearest === undefined ? undefined : old.at(nearest);
    });
  const isChanged = (module: Module): boolean =>
    module.format !== "other" &&
    (namesakeOf(module)?.script !== module.script || namesakeOf(module)?.format !== module.format);
  const oldLinksOf = (link: Link): Link[] => {
    const namesake = namesakeOf(link.from);
    return (namesake && linksByLook(namesake).get(lookOf(link))) ?? [];
  };
  const leadsAnew = (link: Link): boolean =>
    link.to !== undefined &&
    link.to.format !== "other" &&
    (isChanged(link.from) || !link.request.specifier.startsWith(".")) &&
    !oldLinksOf(link).some(({ to }) => to === namesakeOf(link.to as Module));
  let reachedAnew: Set<Module> | undefined;
  const findReachedAnew = (): Set<Module> =>
    closureOf([
      ...entries.flatMap((entry) => {
        const { module } = otherEntryOf(entry);
        return module && namesakeOf(module) !== entry.module ? module : [];
      }),
      ...[...modules].flatMap(({ links }) => links.filter(leadsAnew).map(({ to }) => to as Module)),
    ]);
  const isReachedAnew = (module: Module): boolean => {
    reachedAnew ??= findReachedAnew();
    return reachedAnew.has(module);
  };
  const isFreshHint = (module: Module, hint: RegExp): boolean => {
    const text = module.script?.text ?? "";
    if (!(isChanged(module) || isReachedAnew(module)) || text.search(hint) < 0) return false;
    const before = contextsOf(namesakeOf(module)?.script?.text ?? "", hint);
    return [...contextsOf(text, hint)].some((each) => !before.has(each)) || isReachedAnew(module);
  };
  return { modules, namesakeOf, isChanged, oldLinksOf, isReachedAnew, isFreshHint };
}

/** How much text around a hint tells whether the baseline had it too. */
const CONTEXT = 16;

function contextsOf(text: string, hint: RegExp): Set<string> {
  return new Set(
    Array.from(text.matchAll(hint), ({ index }) => text.slice(Math.max(0, index - CONTEXT), index + CONTEXT)),
  );
}

const linksByLook = lazy(({ links }: Module) => {
  const index = new Map<string, Link[]>();
  for (const link of links) remember(index, lookOf(link), () => []).push(link);
  return index;
});

/** Whether a `require` runs depends on what stands before it, which its line gives away by its text or its margin. */
function lookOf({ request: { kind, specifier, lead } }: Link): string {
  const line = kind === "require" ? lead.slice(lead.lastIndexOf("\n") + 1).slice(-24) : "";
  const margin = kind === "require" && lead.includes("\n") ? /\n([ \t]*)[^\n]*$/.exec(lead)?.[1] : "";
  return `${kind} ${withoutHash(specifier)} ${margin} ${line.replace(/(?!\b(try|if|else|return)\b)[\w$]+|\s/g, "")}`;
}
