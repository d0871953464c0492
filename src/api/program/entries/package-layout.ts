import { readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { Manifest, PackageOnDisk } from "../../../packages/package-on-disk.js";
import { readText } from "../../../read-text.js";
import { keep, remember } from "../../../remember.js";

export type ModuleFormat = "module" | "commonjs";

/** The files of a package, as far as module resolution cares. Names are relative, with `/`. */
export class PackageLayout {
  readonly directory: string;
  readonly manifest: Manifest;
  readonly #formats = new Map<string, ModuleFormat>();
  readonly #isFile = new Map<string, boolean>();
  readonly #manifests = new Map<string, Manifest | null>();

  constructor(pkg: PackageOnDisk) {
    this.directory = pkg.directory.replaceAll("\\", "/");
    this.manifest = pkg.manifest;
    this.#manifests.set(".", pkg.manifest);
  }

  get hasExports(): boolean {
    return this.manifest.exports !== undefined && this.manifest.exports !== null;
  }

  /** Sorted, without dependencies and hidden folders. */
  get files(): string[] {
    const walk = (folder: string): string[] =>
      readdirSync(`${this.directory}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
        if (entry.isFile()) this.#isFile.set(folder + entry.name, true);
        if (!entry.isDirectory()) return folder + entry.name;
        return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : walk(`${folder}${entry.name}/`);
      });
    return keep(this, "files", walk("").sort());
  }

  hasFile(name: string): boolean {
    return remember(this.#isFile, name, () => {
      try {
        return statSync(`${this.directory}/${name}`, { throwIfNoEntry: false })?.isFile() ?? false;
      } catch {
        // A file where the path needs a folder.
        return false;
      }
    });
  }

  /** The code at a path and the declarations beside it, as far as they exist. */
  filesOfModule(path: string): string[] {
    return [path, path.replace(/\.([cm]?)js$/, ".d.$1ts")].filter((file) => this.hasFile(file));
  }

  textsOfModule(path: string): string[] {
    return this.filesOfModule(path).map((file) => readText(`${this.directory}/${file}`));
  }

  /** Node takes a nested manifest that it cannot parse for an error only on import, so it counts as empty here. */
  manifestIn(folder: string): Manifest | null {
    return remember(this.#manifests, folder, () => {
      if (!this.hasFile(`${folder}/package.json`)) return null;
      try {
        return Object(JSON.parse(readText(`${this.directory}/${folder}/package.json`))) as Manifest;
      } catch {
        return {};
      }
    });
  }

  /** How Node and the compiler read a file, by its extension and the nearest manifest. */
  formatOf(file: string): ModuleFormat {
    if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file) ? "module" : "commonjs";
    if (file.startsWith(`${this.directory}/`)) return this.formatOf(file.slice(this.directory.length + 1));
    return this.#formatIn(posix.dirname(/^(\w:)?\//.test(file) ? posix.relative(this.directory, file) : file));
  }

  #formatIn(folder: string): ModuleFormat {
    return remember(this.#formats, folder, () => {
      const manifest = this.manifestIn(folder);
      if (!manifest && folder !== posix.dirname(folder)) return this.#formatIn(posix.dirname(folder));
      return manifest?.type === "module" ? "module" : "commonjs";
    });
  }
}
