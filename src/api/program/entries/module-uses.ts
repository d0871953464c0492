import { posix } from "node:path";
import { remember } from "../../../remember.js";
import type { PackageLayout } from "./package-layout.js";

/** One module of a package names another. Each is given by the path of its code, whether or not it has any. */
export interface ModuleUse {
  readonly importer: string;
  readonly module: string;
  /** What stands between `import` or `export` and `from`, if anything. */
  readonly clause: string;
}

export interface ModuleUses {
  readonly byImporter: ReadonlyMap<string, readonly ModuleUse[]>;
  readonly byModule: ReadonlyMap<string, readonly ModuleUse[]>;
}

const RELATIVE_PATH =
  /(?:\b(?:import|export)\b([\w$\s,*]*(?:\{[^{}]*\}\s*)?)from\s*)?["'`](\.\.?(?:\/[^"'`\s]*)?|(?<=<reference path=.)[^"'\s]+)["'`]/g;

const known = new WeakMap<PackageLayout, ModuleUses>();

/** `dist/a.js` for `dist/a.d.ts`. */
export function pathOfModule(file: string): string {
  return file.replace(/\.d\.([cm]?)ts$/, ".$1js");
}

/** Reads all of a package's code and declarations for the relative paths in their strings. */
export function moduleUses(layout: PackageLayout): ModuleUses {
  return remember(known, layout, () => {
    const [byImporter, byModule] = [new Map<string, ModuleUse[]>(), new Map<string, ModuleUse[]>()];
    const modules = new Set(layout.files.map(pathOfModule).filter((file) => /\.[cm]?js$/.test(file)));
    for (const importer of modules) {
      for (const text of layout.textsOfModule(importer)) {
        for (const [, clause = "", specifier = ""] of text.matchAll(RELATIVE_PATH)) {
          const path = posix.join(importer, "..", specifier);
          const module = [
            pathOfModule(path),
            `${path}.js`,
            posix.join(path, "index.js"),
            path.replace(/\.([cm]?)tsx?$/, ".$1js"),
          ].find((each) => modules.has(each));
          if (module === undefined || module === importer) continue;
          const use = { importer, module, clause };
          remember(byImporter, importer, () => []).push(use);
          remember(byModule, module, () => []).push(use);
        }
      }
    }
    return { byImporter, byModule };
  });
}
