import type { EntryPoint } from "../places/entry-point.js";
import { quote } from "../program/syntax.js";

/**
 * The marker of an imported module, as a consumer under `entry`'s condition imports it. `whole` asks for what the
 * module gives with `export =`, which an ES module gets as the default import.
 */
export function moduleReference(entry: EntryPoint, specifier: string, whole: boolean): string {
  const style = entry.condition === "require" ? "require" : whole ? "default" : "namespace";
  const isOwn = specifier === entry.version.loaded.importName || specifier === entry.specifier;
  const name = isOwn
    ? style === "default"
      ? "main"
      : "pkg"
    : (specifier.split(/[/:]/).at(-1) ?? "").replace(/\..*/, "");
  return entry.version.shared.snippets.marker(`import ${style} ${specifier}`, name, (marker) => ({
    kind: "import",
    text:
      style === "require"
        ? `import ${marker} = require(${quote(specifier)});`
        : `import ${style === "default" ? "" : "* as "}${marker} from ${quote(specifier)};`,
  }));
}

/** A marker that leaves no text, and loads a module for the globals, ambient modules or augmentations in it. */
export function loading(entry: EntryPoint, specifier: string): string {
  return entry.version.shared.snippets.marker(`load ${specifier}`, "", () => ({
    kind: "import",
    text: `import ${quote(specifier)};`,
  }));
}
