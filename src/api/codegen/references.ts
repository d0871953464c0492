// How downstream code imports and names the items of a package.
import { lazy, remember } from "../../remember.js";
import { augmentedSpecifierOf, isBelowDefault, isBesideAssignment } from "../model/items.js";
import type { EntryPoint, Item } from "../model/place.js";
import { entryOf } from "../model/place.js";
import { exportsAround } from "../program/dependency-manifest.js";
import { isRequiredApart } from "../program/dual-dependency.js";
import type { ProgramFile } from "../program/program-files.js";
import { accessor, isIdentifier, quote } from "../program/syntax.js";
import type { Version } from "../types/version.js";
import { marker, sharedMarker } from "./markers.js";

const requiredApartIn = lazy((_: Version) => new Map<string, boolean>());

/**
 * The marker of an imported module, as a consumer under `entry`'s condition imports it. `whole` asks for what the
 * module gives with `export =`, which an ES module gets as the default import.
 */
export function moduleReference(entry: EntryPoint, specifier: string, whole: boolean): string {
  const { loaded } = entry.version;
  const isRequired =
    entry.resolved.condition === "require" ||
    remember(requiredApartIn(entry.version), specifier, () => isRequiredApart(loaded, specifier));
  const style = isRequired ? "require" : whole ? "default" : "namespace";
  const isOwn = specifier === loaded.importName || specifier === entry.resolved.specifier;
  const ownName = style === "default" ? "main" : "pkg";
  const name = isOwn ? ownName : (specifier.split(/[/:]/).at(-1) ?? "").replace(/\..*/, "");
  return sharedMarker(entry, `import ${style} ${specifier}`, name, (own) => ({
    kind: "import",
    text:
      style === "require"
        ? `import ${own} = require(${quote(specifier)});`
        : `import ${style === "default" ? "" : "* as "}${own} from ${quote(specifier)};`,
  }));
}

/** CommonJS may name a dependency's file without its extension, where an ES module must spell it out. */
export function withExtension(entry: EntryPoint, specifier: string, file: ProgramFile | undefined): string {
  const subpath = specifier.slice(file?.dependency?.length);
  const suffix = [".d.ts", "/index.d.ts"].find((each) => file?.name === `node_modules/${specifier}${each}`);
  if (!file || !suffix || subpath === "" || entry.resolved.condition !== "import") return specifier;
  return exportsAround(file) !== undefined ? specifier : specifier + suffix.replace(".d.ts", ".js");
}

/** A marker that leaves no text, and loads a module for the globals, ambient modules or augmentations in it. */
function loading(entry: EntryPoint, specifier: string): string {
  return sharedMarker(entry, `load ${specifier}`, "", () => ({ kind: "import", text: `import ${quote(specifier)};` }));
}

/** A marker that makes an ambient module visible, and nothing for any other. */
export function setUpOf(entry: EntryPoint): string {
  return entry.ambient ? loading(entry, entry.ambient.loader) : "";
}

/** `user` is the entry point that the witness is mainly about. */
export function referenceTo(item: Item, user: EntryPoint = entryOf(item)): string {
  const { parent, extension, name } = item;
  if (parent.kind === "Item") return referenceTo(parent, user) + accessor(name);
  const setUp = extension ? loading(user, parent.resolved.specifier) : setUpOf(parent);
  if (extension?.kind === "global") return setUp + name;
  const augmented = augmentedSpecifierOf(item) ?? "";
  const specifier = extension
    ? withExtension(user, augmented, item.version.loaded.targetOf(extension.file, augmented))
    : parent.resolved.specifier;
  // A file without its extension can only be required.
  const importer = !extension && parent.resolved.condition === "require" ? parent : user;
  const module = setUp + moduleReference(importer, specifier, item.isExportAssignment || isBelowDefault(item));
  return item.isExportAssignment ? module : module + accessor(name);
}

/** A type is imported by itself where its name is no identifier, or where the module as a whole is something else. */
export function typeReferenceTo(item: Item, user: EntryPoint = entryOf(item)): string {
  const { parent, name } = item;
  if (parent.kind === "Item") return typeReferenceTo(parent, user) + accessor(name);
  if (isIdentifier(name) && !isBesideAssignment(item)) return referenceTo(item, user);
  const [imported, local] = isIdentifier(name) ? [name, `Imported${name}`] : [quote(name), "Imported"];
  const text = (own: string): string => `import { ${imported} as ${own} } from ${quote(parent.resolved.specifier)};`;
  return setUpOf(parent) + marker(item, "renamed", local, (own) => ({ kind: "import", text: text(own) }));
}
