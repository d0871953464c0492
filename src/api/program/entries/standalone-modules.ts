import { posix } from "node:path";
import { remember } from "../../../remember.js";
import { stripComments } from "../code-text.js";
import { moduleUses, pathOfModule } from "./module-uses.js";
import type { PackageLayout } from "./package-layout.js";
import { stringsIn } from "./strings-in.js";

/** Folders and names that say that a file is not for users. */
const NOT_FOR_USERS =
  /(^|\/)(_|(tests?|specs?|fixtures?|mocks?|examples?|demos?|docs?|bench(marks?)?|scripts?|bin|internals?|private|vendor)(\/|\.[cm]?js$))|[.-](test|spec|stories|bench|config|min)\.[cm]?js$/;
/** A module of types alone may have lost its importers when the declarations were emitted. */
const OFFERS_A_VALUE =
  /\bexport\s*(=|\*|default\b|\{\s*[\w$]|(declare\s+)?(abstract\s+|async\s+)?(const|let|var|function|class|enum|namespace)\b)|\bdeclare\s+(module\s*["']|global\b)/;
const IS_MODULE = /^\s*(import|export)\b/m;

const known = new WeakMap<PackageLayout, ReadonlySet<string>>();

/**
 * In a package without `exports`, the modules that exist only to be imported, as plug-ins do: they have declarations of
 * their own, and neither the manifest nor any other file names them. Each is given by the path of its code.
 */
export function standaloneModules(layout: PackageLayout): ReadonlySet<string> {
  return remember(known, layout, () => findStandalone(layout));
}

function findStandalone(layout: PackageLayout): Set<string> {
  if (layout.hasExports) return new Set();
  const hasCode = layout.files.some((file) => /\.[cm]?js$/.test(file));
  const [named, redirected] = [namedByManifests(layout), foldersOfTypesVersions(layout)];
  const candidates = layout.files
    .map((file) => ({ file, module: pathOfModule(file) }))
    .filter(({ file, module }) => module !== file && (!hasCode || layout.hasFile(module)))
    .map(({ module }) => module)
    .filter((module) => !NOT_FOR_USERS.test(module) && !redirected.some((folder) => module.startsWith(folder)))
    .filter((module) => !named.has(plainPathOf(module)));
  return new Set(
    candidates.filter((module) => {
      if (moduleUses(layout).byModule.has(module)) return false;
      const declarations = stripComments(layout.textsOfModule(module).at(-1) ?? "", null);
      return IS_MODULE.test(declarations) && OFFERS_A_VALUE.test(declarations);
    }),
  );
}

/** What a path is, however it is written: `lib` for `./lib/index.d.ts`, and `.` for `index.js`. */
function plainPathOf(path: string): string {
  return posix
    .normalize(
      pathOfModule(path)
        .replace(/\.[cm]?js$/, "")
        .replace(/(^|\/)index$/, "/.")
        .replace(/^\//, ""),
    )
    .replace(/\/$/, "");
}

/** `main`, `module`, `browser`, `bin` and the like: entry points, copies of them for other tools, and programs. */
function namedByManifests(layout: PackageLayout): Set<string> {
  const folders = layout.files.filter((file) => posix.basename(file) === "package.json").map(posix.dirname);
  return new Set(
    folders.flatMap((folder) => {
      const { files: _, sideEffects: __, ...fields } = layout.manifestIn(folder) ?? {};
      const paths = Object.entries(fields).flatMap(([key, value]) =>
        typeof value === "string" && key !== "name" ? value : ["bin", "browser"].includes(key) ? stringsIn(value) : [],
      );
      return [".", ...paths].map((path) => plainPathOf(posix.join(folder, path)));
    }),
  );
}

/** Such as `ts4.0/`, which holds the same declarations for another compiler. */
function foldersOfTypesVersions({ manifest }: PackageLayout): string[] {
  return stringsIn(manifest.typesVersions).flatMap(
    (target) => pathOfModule(posix.normalize(target)).split("*")[0] || [],
  );
}
