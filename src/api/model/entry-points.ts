import type { Condition } from "../../compiler/consumer-project.js";
import { type NodeHandle, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import type { ModuleFormat } from "../program/entries/package-layout.js";
import { CONDITIONS } from "../program/entries/resolve-entries.js";
import { OLDER_NODE_CONDITIONS, runtimeTarget } from "../program/entries/runtime-target.js";
import type { SyntaxNode } from "../program/nodes.js";
import { type EntryPoint, newPlace, type Package } from "./place.js";

/** The root comes first, and `import` before `require`, which makes them the ones that findings name. */
export const entryPointsOf = lazy((pkg: Package): EntryPoint[] => {
  const { loaded, extensions, checker, boundary } = pkg.version;
  const modules = loaded.modules();
  const files = loaded.entries.map((resolved) =>
    newPlace("EntryPoint", pkg, {
      resolved,
      module: modules.get(resolved),
      extensions: extensions.loadedBy(resolved.typesFile),
      ambient: undefined,
    }),
  );
  const entries = [...files];
  const taken = new Set(files.filter(hasTypes).map(entryKeyOf));
  for (const extension of extensions.all.filter(({ kind }) => kind === "ambient")) {
    const specifier = extension.name?.text?.replace("*", "file") ?? "";
    for (const condition of CONDITIONS) {
      if (taken.has(`${specifier} ${condition}`) || boundary.isExcluded(specifier)) continue;
      const loader = files.find((each) => each.resolved.condition === condition && each.extensions.includes(extension));
      if (!loader) continue;
      taken.add(`${specifier} ${condition}`);
      const typesFile = extension.file.path;
      entries.push(
        newPlace("EntryPoint", pkg, {
          resolved: { subpath: null, listing: "ambient", keys: [], specifier, condition, typesFile, target: null },
          module: extension.name ? checker.getSymbolAtLocation(extension.name) : undefined,
          extensions: loader.extensions,
          ambient: { loader: loader.resolved.specifier, extension },
        }),
      );
    }
  }
  return entries.filter((entry) => hasTypes(entry) || !taken.has(entryKeyOf(entry)));
});

export function entryKeyOf({ resolved }: EntryPoint): string {
  return `${resolved.specifier} ${resolved.condition}`;
}

const entryPointsByKey = lazy((pkg: Package) => new Map(entryPointsOf(pkg).map((each) => [entryKeyOf(each), each])));

export function findEntryPoint(pkg: Package, specifier: string, condition: Condition): EntryPoint | null {
  return entryPointsByKey(pkg).get(`${specifier} ${condition}`) ?? null;
}

export function otherConditionOf({ parent, resolved }: EntryPoint): EntryPoint | null {
  return findEntryPoint(parent, resolved.specifier, resolved.condition === "import" ? "require" : "import");
}

export function hasTypes({ resolved }: EntryPoint): boolean {
  return resolved.typesFile !== null;
}

export function hasDeclarations(pkg: Package): boolean {
  return entryPointsOf(pkg).some(hasTypes);
}

export const targetExists = lazy(
  ({ resolved: { target }, version }: EntryPoint) => target !== null && version.loaded.layout.hasFile(target),
);

export function isCode(entry: EntryPoint): boolean {
  return hasTypes(entry) || /\.[cm]?jsx?$/.test(entry.resolved.target ?? "");
}

export const moduleFormatOf = lazy((entry: EntryPoint): ModuleFormat | null => {
  const { target, typesFile } = entry.resolved;
  const file = targetExists(entry) && /\.[cm]?js$/.test(target ?? "") ? target : typesFile;
  return file === null || entry.ambient ? null : entry.version.loaded.layout.formatOf(file);
});

export const typesFormatOf = lazy(({ resolved: { typesFile }, ambient, version }: EntryPoint): ModuleFormat | null =>
  typesFile === null || ambient ? null : version.loaded.layout.formatOf(typesFile),
);

export function isNative(entry: EntryPoint): boolean {
  const { condition, subpath, target } = entry.resolved;
  if (condition === "import" || moduleFormatOf(entry) !== "module") return true;
  // Only a Node that can require an ES module follows `module-sync`.
  const { layout } = entry.version.loaded;
  const older = subpath === null ? null : runtimeTarget(layout, subpath, condition, OLDER_NODE_CONDITIONS);
  return older !== null && older !== target && layout.formatOf(older) === "commonjs";
}

/** Its `export as namespace`. */
export function umdStatementOf({ resolved: { typesFile }, ambient, version }: EntryPoint): SyntaxNode | undefined {
  const file = typesFile === null || ambient ? undefined : version.loaded.files.at(typesFile);
  const statements = file && /\bas\s+namespace\b/.test(file.text) ? file.tree.statements : [];
  return statements.find(({ kind }) => kind === SyntaxKind.NamespaceExportDeclaration) as SyntaxNode | undefined;
}

/** The files that its globals, ambient modules and augmentations lie in. */
export const extendingFilesOf = lazy(({ extensions, version }: EntryPoint) => [
  ...new Set(extensions.map(({ file }) => version.originalOf(file).name)),
]);

/** Whether a symbol has a declaration that importing the entry point loads. The program holds those of all. */
export function sees(entry: EntryPoint, { declarations }: TsSymbol): boolean {
  return (
    entry.version.extensions.all.length === 0 ||
    declarations.length === 0 ||
    declarations.some((each) => seesDeclaration(entry, each))
  );
}

export function seesDeclaration({ version, extensions }: EntryPoint, handle: NodeHandle): boolean {
  const extension = version.extensions.aroundDeclaration(handle);
  return !extension || extensions.includes(extension);
}

/** Whether one of its own globals or augmentations declares the symbol. */
export function contributes({ version, extensions }: EntryPoint, symbol: TsSymbol): boolean {
  return version.extensions.around(symbol).some((each) => each && extensions.includes(each));
}
