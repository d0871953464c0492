import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { declaredRanges, meetsRange } from "../../packages/dependencies/declared-ranges.js";
import { findInstalled } from "../../packages/dependencies/find-installed.js";
import type { PackageOnDisk } from "../../packages/package-on-disk.js";
import { isRecord } from "../../packages/parse-json.js";
import { isInNodeModules } from "../../packages/paths.js";
import { manifestOrEmpty } from "../../packages/read-manifest.js";
import { MAX_FILE_BYTES } from "../../read-text.js";
import { keep, remember } from "../../remember.js";
import { type ModuleFormat, PackageLayout } from "../program/entries/package-layout.js";
import { Script } from "./script.js";

/** `other` is JSON, an add-on, WebAssembly, or what only a bundler reads. None of those is looked into. */
export type CodeFormat = ModuleFormat | "other";

/** How users come by a package that the code names. */
export type Provision = "declared" | "optional-peer" | "undeclared";

/** The JavaScript of one version of a package, and the dependencies that its users get. */
export class PackageCode {
  readonly pkg: PackageOnDisk;
  readonly layout: PackageLayout;
  readonly scriptsRead = new Map<string, Script | undefined>();
  /** By length and name, and shared with the other version, so that what has not changed is one object. */
  readonly #shared: Map<string, Script[]>;
  readonly #other: PackageCode | undefined;
  readonly #dependencies = new Map<string, PackageCode | undefined>();

  constructor(pkg: PackageOnDisk, layout = new PackageLayout(pkg), other?: PackageCode) {
    this.pkg = pkg;
    this.layout = layout;
    this.#other = other;
    this.#shared = other ? other.#shared : new Map();
  }

  /** Nothing where there is no such file, or it cannot be read. */
  script(file: string): Script | undefined {
    return remember(this.scriptsRead, file, () => {
      const path = `${this.layout.directory}/${file}`;
      try {
        const bytes = readFileSync(path);
        if (bytes.length > MAX_FILE_BYTES) return undefined;
        const text = bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0);
        const alike = remember(this.#shared, `${text.length} ${posix.basename(file)}`, () => []);
        const same = alike.find((each) => each.text === text);
        return same ?? alike[alike.push(new Script(text)) - 1];
      } catch {
        return undefined;
      }
    });
  }

  /** Where the manifest has no `type`, Node goes by the syntax. A bundler always does. */
  formatOf(file: string, isBundled = false): CodeFormat {
    if (!/\.[cm]?js$/.test(file)) return "other";
    const declared = this.layout.formatOf(file);
    const isOpen =
      declared === "commonjs" && file.endsWith(".js") && (isBundled || !this.#hasType(posix.dirname(file)));
    return isOpen && this.script(file)?.hasModuleSyntax ? "module" : declared;
  }

  /** The folder of the manifest that governs a folder. */
  scopeOf(folder: string): string {
    return folder === "." || this.layout.manifestIn(folder) ? folder : this.scopeOf(posix.dirname(folder));
  }

  #hasType(folder: string): boolean {
    return this.layout.manifestIn(this.scopeOf(folder))?.type === "commonjs";
  }

  /** By name. Development dependencies are not among them. */
  get ranges(): ReadonlyMap<string, string> {
    return keep(this, "ranges", declaredRanges(this.pkg.manifest, { withDev: false }));
  }

  provisionOf(name: string): Provision {
    const {
      dependencies,
      optionalDependencies,
      peerDependenciesMeta: meta,
      bundleDependencies,
      bundledDependencies,
    } = this.pkg.manifest;
    const bundled = [bundleDependencies, bundledDependencies].flat();
    if (
      bundled.includes(name) ||
      [dependencies, optionalDependencies].some((each) => isRecord(each) && Object.hasOwn(each, name))
    )
      return "declared";
    if (isRecord(meta) && Object(meta[name]).optional === true) return "optional-peer";
    return this.ranges.has(name) ? "declared" : "undeclared";
  }

  /** Nothing unless it is installed, in a version that the manifest admits. */
  dependency(name: string): PackageCode | undefined {
    return remember(this.#dependencies, name, () => {
      // Where one install suits both versions, what the dependency does is no difference between them.
      const shared = this.#other?.dependency(name);
      if (shared && meetsRange(shared.pkg.manifest, this.ranges.get(name) ?? "*")) return shared;
      for (const from of [this.pkg.madeFrom, this.pkg.directory, this.pkg.downloads].filter(
        (each) => each !== undefined,
      )) {
        const directory = findInstalled(name, from);
        const manifest = directory ? manifestOrEmpty(directory) : {};
        if (!directory || !manifest.version || !meetsRange(manifest, this.ranges.get(name) ?? "*")) continue;
        return new PackageCode({ directory, manifest, name, label: name, version: String(manifest.version) });
      }
      return undefined;
    });
  }

  /** False for a member of the workspace, whose build may be stale. */
  get isInstalled(): boolean {
    return isInNodeModules(this.pkg.directory);
  }

  /** The names of what its installed dependencies need in turn, which npm puts where this package finds it too. */
  get indirectDependencies(): ReadonlySet<string> {
    const [names, seen, queue] = [new Set<string>(), new Set<string>(), [this as PackageCode]];
    for (const code of queue) {
      for (const name of code.ranges.keys()) {
        if (code.provisionOf(name) !== "declared") continue;
        names.add(name);
        const next = code.dependency(name);
        if (next && !seen.has(next.pkg.directory) && seen.add(next.pkg.directory)) queue.push(next);
      }
    }
    return keep(this, "indirectDependencies", names);
  }
}
