// Packages that the current declarations import and users do not get. The author has them, so they resolve in a working copy.
import { isBuiltin } from "node:module";
import { packageNameIn, typesTwinOf } from "../../../packages/package-name.js";
import { isRecord } from "../../../packages/parse-json.js";
import { lazy } from "../../../remember.js";
import type { Package } from "../../model/place.js";
import { countOfSpecifier } from "../../program/barrels.js";
import { isRelative, referencesIn } from "../../program/code-text.js";
import { type Import, importsOnlyForEffect } from "../../program/imports.js";
import { codeOf } from "../loading/code-of.js";
import type { Versions } from "../versions.js";

export interface WithheldImport extends Import {
  /** The package that has the types, which may be of `@types`. */
  provider: string;
}

/** A runtime or a framework declares these, as it does `bun:sqlite` and `$app/stores`. */
const OF_THE_HOST = /^[#$]|:|^node$/;

/** None where the declarations stand in for a bundler's, which would have such types written in. */
export const newWithheldImports = lazy(({ baseline, current }: Versions): WithheldImport[] => {
  const found = current.version.loaded.pkg.hasStandInDeclarations ? [] : withheldImports(current);
  const old = new Set(
    found.length > 0 ? withheldImports(baseline).map(({ specifier }) => packageNameIn(specifier)) : [],
  );
  return found.filter(({ specifier }) => !old.has(packageNameIn(specifier)));
});

function withheldImports(pkg: Package): WithheldImport[] {
  return packageImportsOf(pkg).flatMap((each) => {
    const provider = withheldProviderOf(pkg, each);
    return provider && !importsOnlyForEffect(each.from, each.specifier) && !mayFail(each) ? { ...each, provider } : [];
  });
}

/** An optional integration silences the error for those who lack it. Its witness could be proven by another error. */
function mayFail({ from: { text }, specifier }: Import): boolean {
  const silenced = text.match(/@ts-(?:ignore|expect-error).*\r?\n.*/g) ?? [];
  return text.includes("@ts-nocheck") || silenced.some((lines) => countOfSpecifier(lines, specifier) > 0);
}

/** With the references to types, and without what the package itself or an ambient module answers. */
export function packageImportsOf({ version: { loaded } }: Package): Import[] {
  const references = loaded.files.own.flatMap((from) =>
    referencesIn(from, "types").map((specifier) => ({ from, specifier, to: undefined })),
  );
  const unresolved = new Set(loaded.unresolved);
  const imports = loaded.imports.filter((each) => (each.to ? each.to.dependency !== null : unresolved.has(each)));
  return [...imports, ...references].filter(
    ({ from, specifier }) =>
      !isRelative(specifier) &&
      !isBuiltin(specifier) &&
      !OF_THE_HOST.test(specifier) &&
      !referencesIn(from, "path").includes(specifier) &&
      packageNameIn(specifier) !== loaded.importName,
  );
}

function withheldProviderOf(pkg: Package, { specifier, to }: Import): string | undefined {
  const { code } = codeOf(pkg);
  const name = packageNameIn(specifier);
  const twin = typesTwinOf(name);
  const providers = to?.dependency === twin ? [twin] : [name, twin];
  const { peerDependencies } = code.pkg.manifest;
  // Who brings a peer brings its types.
  const isPeer =
    (isRecord(peerDependencies) && Object.hasOwn(peerDependencies, name)) || code.provisionOf(name) === "optional-peer";
  if (isPeer || providers.some((each) => code.provisionOf(each) !== "undeclared")) return undefined;
  return providers.some((each) => code.indirectDependencies.has(each)) ? undefined : providers[0];
}
