import type { Condition } from "../../compiler/consumer-project.js";
import { DECLARATION_FILE } from "../program/entries/declared-subpaths.js";
import { isChunk } from "../program/entries/is-chunk.js";
import { runtimeTarget } from "../program/entries/runtime-target.js";
import type { Span } from "../program/span.js";
import type { Package } from "./package.js";
import { Place } from "./place.js";

export class DeepImport extends Place {
  readonly typeName = "DeepImport";
  declare readonly parent: Package;
  /** Relative to the package, as it is imported. */
  readonly step: string;

  constructor(parent: Package, subpath: string) {
    super(parent.version, parent);
    this.step = subpath;
  }

  get path(): string {
    return this.step;
  }

  override get specifier(): string {
    return this.parent.specifier + this.step.slice(1);
  }

  /** Only `require` lets the extension be left out. */
  override get condition(): Condition {
    return /\.[cm]?js$/.test(this.step) ? "import" : "require";
  }

  override get span(): Span {
    return this.parent.spanOfKeys(["name"]);
  }

  override get isUnchanged(): boolean {
    return this.version.shared.skipUnchanged;
  }
}

/** A package with `exports` has none of its own, only those of the baseline that it still serves. */
export function deepImportsOf(pkg: Package): DeepImport[] {
  const { layout, entries, importName } = pkg.version.loaded;
  if (pkg.version.side === "current") {
    const typed = new Set(entries.map(({ subpath, condition }) => `${subpath} ${condition}`));
    const isServed = ({ step, condition }: DeepImport): boolean => {
      const file = pkg.hasExports
        ? runtimeTarget(layout, step, condition)
        : condition === "require"
          ? `${step}.js`
          : step;
      const exists =
        file !== null && [file, file.replace(/\.([cm]?)js$/, ".d.$1ts")].some((name) => layout.hasFile(name));
      return (
        exists ||
        typed.has(`${step} ${condition}`) ||
        (!pkg.hasExports && runtimeTarget(layout, step, condition) !== null)
      );
    };
    return (pkg.counterpart?.deepImports ?? []).filter(isServed).map(({ step }) => new DeepImport(pkg, step));
  }
  if (pkg.hasExports) return [];
  const asImported = (file: string): string => file.replace(DECLARATION_FILE, ".$1js");
  const entryFiles = entries.flatMap(({ target, typesFile }) => [
    target,
    typesFile?.slice(layout.directory.length + 1),
  ]);
  const { bin, module, browser } = layout.manifest;
  const declared = [...entryFiles, module, browser, ...(typeof bin === "object" ? Object.values(bin ?? {}) : [bin])];
  const taken = new Set(
    declared.filter((file) => typeof file === "string").map((file) => asImported(file.replace(/^\.\//, ""))),
  );
  const modules = new Set(
    layout.files
      .map(asImported)
      .filter(
        (file) =>
          /\.[cm]?js$/.test(file) && !taken.has(file) && !isChunk(layout, file, pkg.version.other.loaded.layout),
      ),
  );
  // Without its extension, `index.cjs.js` would name another file.
  const optionalExtension = /(?<!\.([cm]?[jt]sx?|json|node))\.js$/;
  return [...modules]
    .map((file) => `./${layout.formatOf(file) === "commonjs" ? file.replace(optionalExtension, "") : file}`)
    .filter((subpath) => !pkg.version.shared.isExcluded(importName + subpath.slice(1)))
    .map((subpath) => new DeepImport(pkg, subpath));
}
