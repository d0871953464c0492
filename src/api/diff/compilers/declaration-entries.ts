import { lazy } from "../../../remember.js";
import { entryPointsOf, findEntryPoint, hasTypes, isNative, otherConditionOf } from "../../model/entry-points.js";
import type { EntryPoint, Package } from "../../model/place.js";
import { isNewer } from "../../program/typescript-features.js";
import { type Versions, versionsOf } from "../versions.js";
import { newDeclarationNeeds } from "./compiler-needs.js";
import type { DeclarationNeed } from "./declaration-need.js";

/** The declarations that an entry point of the current version loads. */
export interface Declarations {
  readonly typeName: "Declarations";
  readonly entry: EntryPoint;
}

export interface CompilerNeed extends DeclarationNeed {
  readonly typeName: "CompilerNeed";
  readonly entry: EntryPoint;
}

/** Those that have declarations in both versions. Of two conditions that share a file, only `import`. */
const typedEntriesOf = lazy(({ baseline, current }: Versions): EntryPoint[] =>
  entryPointsOf(current).filter((entry) => {
    const { specifier, condition, typesFile } = entry.resolved;
    const old = findEntryPoint(baseline, specifier, condition);
    const isRepeat = condition === "require" && otherConditionOf(entry)?.resolved.typesFile === typesFile;
    return hasTypes(entry) && !entry.ambient && old !== null && hasTypes(old) && !isRepeat && isNative(entry);
  }),
);

/** A compiler that the user has named reads all of them if any has changed, since it may read other files than this one. */
export const declarationsForOldestOf = lazy((pkg: Package): Declarations[] => {
  const versions = versionsOf(pkg.version);
  const oldest = versions.oldestCompiler;
  if (pkg !== versions.current || !oldest) return [];
  const named = (): EntryPoint[] => (differsForCompilers(versions) ? typedEntriesOf(versions) : []);
  const outgrown = (): EntryPoint[] =>
    compilerNeedsOf(pkg).flatMap(({ since, entry }) => (since && isNewer(since, oldest.version) ? entry : []));
  return (oldest.isConfigured ? named() : outgrown()).map((entry) => ({ typeName: "Declarations", entry }));
});

function differsForCompilers({ baseline: { version: before }, current: { version: after } }: Versions): boolean {
  const fields = ({ loaded }: typeof before): string =>
    JSON.stringify(
      ["type", "main", "types", "typings", "exports", "imports", "typesVersions"].map(
        (key) => loaded.pkg.manifest[key],
      ),
    );
  const declarations = after.loaded.layout.files.filter((name) => /\.[cm]?tsx?$/.test(name));
  return (
    fields(before) !== fields(after) ||
    after.loaded.files.all.some(({ name, text }) => before.filesByName.get(name)?.text !== text) ||
    before.loaded.layout.files.some((name) => /\.[cm]?tsx?$/.test(name) && !after.loaded.layout.hasFile(name)) ||
    declarations.some((name) => before.fileNamed(name)?.text !== after.fileNamed(name)?.text)
  );
}

/** Each with the first entry point that loads its file, and that the baseline's users could import. */
export const compilerNeedsOf = lazy((pkg: Package): CompilerNeed[] => {
  const versions = versionsOf(pkg.version);
  if (pkg !== versions.current) return [];
  return newDeclarationNeeds(versions).flatMap((need): CompilerNeed[] => {
    const importers = new Set([...pkg.version.loaded.withImporters([need.file])].map(({ path }) => path));
    const entry = typedEntriesOf(versions).find(
      ({ resolved }) => importers.has(resolved.typesFile ?? "") && !isAdapter(resolved.subpath, need),
    );
    return entry ? [{ ...need, typeName: "CompilerNeed", entry }] : [];
  });
});

/** Who imports `./plugins/vite` has `vite`. */
function isAdapter(subpath: string | null, { kind, subject }: DeclarationNeed): boolean {
  const names = (subpath ?? "").split("/").map((each) => each.replace(/\.[cm]?js$/, ""));
  return kind === "package" && names.includes(subject.replace(/^@types\//, ""));
}
