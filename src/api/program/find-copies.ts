import { posix } from "node:path";
import { remember } from "../../remember.js";
import { countOfSpecifier, namespacesOfBarrel } from "./barrels.js";
import { stemInAnyFormat, stemOf } from "./file-stems.js";
import type { FileText } from "./file-text.js";
import type { PackageProgram } from "./load-program.js";
import type { ProgramFile } from "./program-files.js";

const SPECIFIER = /(\b(?:from|import|require|module|reference path=)[\s(]*["'])([^"'\n]+)(?=["'])/g;
const AUGMENTED = /\bdeclare\s+module\s*["']([^"'\n]+)/g;
const IMPORT =
  /\b(import|export)\s+(?:type\b)?([^;"'()=]*)\bfrom\s*["']([^"'\n]+)|\bimport\(\s*["']([^"'\n]+)[^)]*\)(\.[\w$]+)?/g;

/** Declarations that are told apart by where they stand, however alike they read. */
export const NOMINAL: RegExp = /\b(?:private|protected|unique|enum)\b/;

/**
 * Maps each copy to its original. Copies have the same text but for their import specifiers, and these lead to the
 * same files or to copies again. Files are grouped by text, and a group is split until its members' imports agree.
 */
export function findCopies(loaded: PackageProgram): Map<ProgramFile, ProgramFile> {
  const declarations = loaded.files.all.filter(({ path }) => /\.d\.[cm]?ts$/.test(path));
  let groups = split([declarations], ({ dependency, name }) => `${dependency} ${posix.basename(stemOf(name))}`);
  groups = split(groups, ({ content }) => masked(content).text).filter(([first]) => first?.isModule);
  groups = groups.flatMap((group) =>
    NOMINAL.test(group[0]?.code ?? "") ? split([group], ({ name }) => stemInAnyFormat(name)) : [group],
  );
  if (groups.length === 0) return new Map();

  const augmenters = augmentersOf(loaded);
  const links = new Map(
    groups.flat().map((file) => [file, linksOf(loaded, file, (barrel) => !augmenters.has(barrel))]),
  );
  for (let isStable = false; !isStable; ) {
    const numbers = new Map(groups.flatMap((group, number) => group.map((file) => [file, number] as const)));
    const label = (to: ProgramFile | string): string | number =>
      typeof to === "string" ? to : (numbers.get(to) ?? to.path);
    const finer = split(
      groups,
      (file) => `${links.get(file)?.map(label)} ${[...new Set(augmenters.get(file)?.map(label))].sort()}`,
    );
    isStable = finer.length === groups.length && finer.every((group, index) => group.length === groups[index]?.length);
    groups = finer;
  }

  const imported = loadedByImport(loaded);
  const rank = (file: ProgramFile): number =>
    (imported.has(file) ? 0 : 2) + (loaded.layout.formatOf(file.path) === "module" ? 0 : 1);
  return new Map(
    groups.flatMap((group) => {
      const [original, ...copies] = group.sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
      return copies.map((copy) => [copy, original as ProgramFile] as const);
    }),
  );
}

const masks = new WeakMap<FileText, { text: string; specifiers: string[] }>();

/** The text without its specifiers and its source map's name. */
function masked(content: FileText): { text: string; specifiers: string[] } {
  return remember(masks, content, () => {
    const specifiers: string[] = [];
    const text = content.text.replace(SPECIFIER, (_, head: string, specifier: string) => {
      specifiers.push(specifier);
      return head;
    });
    const mapComment = text.lastIndexOf("//# sourceMappingURL=");
    const isLast = mapComment >= 0 && !text.slice(mapComment).trimEnd().includes("\n");
    return { text: isLast ? text.slice(0, mapComment) : text, specifiers };
  });
}

/** Parts each group by a key, and drops the files that are left alone. */
function split(groups: readonly ProgramFile[][], keyOf: (file: ProgramFile) => string): ProgramFile[][] {
  return groups.flatMap((group) => {
    const byKey = new Map<string, ProgramFile[]>();
    for (const file of group) remember(byKey, keyOf(file), () => []).push(file);
    return [...byKey.values()].filter(({ length }) => length > 1);
  });
}

/**
 * Where each specifier leads, or its text. An ES module takes a CommonJS module as a whole for its default export.
 * A barrel that `mayOpen` stands for the part of it that the file can see, so its other namespaces may differ.
 */
function linksOf(
  loaded: PackageProgram,
  file: ProgramFile,
  mayOpen: (barrel: ProgramFile) => boolean,
  unseen: ReadonlySet<string> = new Set(),
): (ProgramFile | string)[] {
  const isModule = ({ path }: ProgramFile): boolean => loaded.layout.formatOf(path) === "module";
  let seenWhole: Set<string> | undefined;
  return masked(file.content).specifiers.flatMap((specifier) => {
    if (unseen.has(specifier)) return "unseen";
    const to = file.code.includes(specifier) ? loaded.targetOf(file, specifier) : undefined;
    if (!to) return JSON.stringify(specifier.replace(/^(\..*)\.[cm]?js$/, "$1"));
    const namespaces = mayOpen(to) ? namespacesOfBarrel(to.content) : [];
    const isWrapped = isModule(file) && !isModule(to) && !to.hasExportAssignment;
    if (!isWrapped && namespaces.length === 0) return to;
    seenWhole ??= importedWithDefault(file);
    if (seenWhole.has(specifier)) return isWrapped ? [to, "as default"] : to;
    if (namespaces.length === 0 || !takesOnlyNames(file, specifier)) return to;
    const others = new Set(namespaces.flatMap((each) => (file.mentions(each.name) ? [] : each.specifier)));
    return [JSON.stringify(masked(to.content).text), ...linksOf(loaded, to, () => false, others)];
  });
}

/** False where the module may be passed on with `export *`, or is named by any other means than an import. */
function takesOnlyNames({ code }: ProgramFile, specifier: string): boolean {
  const uses = [...code.matchAll(IMPORT)].filter(([, , , from, inline]) => (from ?? inline) === specifier);
  return (
    !code.includes("\\u") &&
    uses.length === countOfSpecifier(code, specifier) &&
    uses.every(([, keyword, clause]) => !(keyword === "export" && clause?.includes("*")))
  );
}

/** The specifiers of the modules whose default export a file may see, also by taking the module as a whole. */
function importedWithDefault({ code }: ProgramFile): Set<string> {
  const found = new Set<string>();
  for (const [, keyword, clause = "", from, inline, member = ".default"] of code.matchAll(IMPORT)) {
    const namespace = /\*\s*as\s+([\w$]+)/.exec(clause)?.[1]?.replaceAll("$", "\\$");
    const bareUses = namespace && code.match(new RegExp(`(?<![\\w$"'/])${namespace}(?![\\w$]|\\.(?!default\\b))`, "g"));
    const isWhole = namespace !== undefined && (keyword === "export" || bareUses?.length !== 1);
    if (inline ? member === ".default" : isWhole || /^\s*[^\s{*]|\bdefault\b/.test(clause))
      found.add(inline ?? `${from}`);
  }
  return found;
}

/** For each file, those that add to it with `declare module`. What it exports from other files may be meant too. */
function augmentersOf(loaded: PackageProgram): Map<ProgramFile, ProgramFile[]> {
  const augmenters = new Map<ProgramFile, ProgramFile[]>();
  for (const file of loaded.files.all) {
    if (file.text.search(AUGMENTED) < 0 || !file.isModule) continue;
    const named = Array.from(file.code.matchAll(AUGMENTED), ([, name]) => loaded.targetOf(file, name as string) ?? []);
    const targets = new Set(named.flat());
    for (const target of targets) {
      remember(augmenters, target, () => []).push(file);
      if (!/\bexport\s*(type\s*)?(\*|\{\s*[^\s}])/.test(target.code)) continue;
      for (const specifier of target.specifiers) {
        const next = loaded.targetOf(target, specifier);
        if (next && next.dependency === target.dependency) targets.add(next);
      }
    }
  }
  return augmenters;
}

function loadedByImport({ entries, files, imports }: PackageProgram): Set<ProgramFile> {
  const edges = new Map<ProgramFile, ProgramFile[]>();
  for (const { from, to } of imports) if (to) remember(edges, from, () => []).push(to);
  const reached = new Set(
    entries.flatMap(({ condition, typesFile }) => (condition === "import" && typesFile && files.at(typesFile)) || []),
  );
  for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
  return reached;
}
