import { readText } from "../../read-text.js";
import { keep } from "../../remember.js";
import { CONDITIONS } from "../program/entries/resolve-entries.js";
import { type Span, spanOfKeys } from "../program/span.js";
import type { Version } from "../version.js";
import { type DeepImport, deepImportsOf } from "./deep-import.js";
import { EntryPoint } from "./entry-point.js";
import { type ManifestEntry, manifestEntriesOf } from "./manifest-entry.js";
import { Place } from "./place.js";

export class Package extends Place {
  readonly typeName = "Package";
  readonly step = "package";

  constructor(version: Version) {
    super(version, null);
  }

  get path(): string {
    return "package.json";
  }

  get name(): string {
    return this.version.loaded.pkg.name;
  }

  get versionNumber(): string {
    return this.version.loaded.pkg.version;
  }

  get hasExports(): boolean {
    return this.version.loaded.layout.hasExports;
  }

  override get span(): Span {
    return this.spanOfKeys([this.hasExports ? "exports" : "name"]);
  }

  spanOfKeys(keys: readonly string[]): Span {
    return spanOfKeys(this.version.side, this.manifestText, keys);
  }

  get manifestText(): string {
    const { directory, label } = this.version.loaded.pkg;
    return keep(this, "manifestText", readText(`${directory}/package.json`, `${label}/package.json`));
  }

  /** The root comes first, and `import` before `require`, which makes them the ones that findings name. */
  get entryPoints(): EntryPoint[] {
    const { loaded, extensions, checker, shared } = this.version;
    const modules = loaded.modules();
    const entries = loaded.entries.map((entry) => new EntryPoint(this, entry, modules.get(entry)));
    const taken = new Set(entries.filter(({ hasTypes }) => hasTypes).map(({ step }) => step));
    const ambient = extensions.all.filter(({ kind }) => kind === "ambient");
    for (const extension of ambient) {
      const specifier = extension.name?.text?.replace("*", "file") ?? "";
      for (const condition of CONDITIONS) {
        const loader = entries.find(
          (entry) =>
            entry.listing !== "ambient" && entry.condition === condition && entry.extensions.includes(extension),
        );
        if (!loader || taken.has(`${specifier} ${condition}`) || shared.isExcluded(specifier)) continue;
        taken.add(`${specifier} ${condition}`);
        const resolved = {
          subpath: null,
          listing: "ambient",
          keys: [],
          specifier,
          condition,
          typesFile: extension.file.path,
          target: null,
        } as const;
        const module = extension.name ? checker.getSymbolAtLocation(extension.name) : undefined;
        entries.push(new EntryPoint(this, resolved, module, { loader: loader.specifier, extension }));
      }
    }
    return keep(
      this,
      "entryPoints",
      entries.filter((entry) => entry.hasTypes || !taken.has(entry.step)),
    );
  }

  get entryPointsByStep(): ReadonlyMap<string, EntryPoint> {
    return keep(this, "entryPointsByStep", new Map(this.entryPoints.map((entry) => [entry.step, entry])));
  }

  get manifestEntries(): ManifestEntry[] {
    return keep(this, "manifestEntries", manifestEntriesOf(this));
  }

  get deepImports(): DeepImport[] {
    return keep(this, "deepImports", deepImportsOf(this));
  }

  protected override listChildren(): readonly Place[] {
    return [...this.entryPoints, ...this.manifestEntries, ...this.deepImports];
  }
}
