import { posix } from "node:path";
import { remember } from "../../../remember.js";
import { hasHash, withoutHash } from "./hashed-name.js";
import { type ModuleUse, moduleUses, pathOfModule } from "./module-uses.js";
import type { PackageLayout } from "./package-layout.js";

/** As in `export { parseOptions as p }`. An ordinary module has no reason to shorten a name. */
const MINIFIED_ALIAS = /\bexport\s*(?:type\s*)?\{[^}]*[\w$]\s+as\s+[\w$]\s*[,}]/;
const NAMED_AS_CHUNK = /(^|[/_.-])chunks?[/.-]/;
const EXPORTED =
  /\bexport\s+(?:declare\s+)?(?:abstract\s+|async\s+)?(?:const|let|var|function|class|interface|type|enum)\s+([\w$]+)|\bexports\.([\w$]+)\s*=|\bexport\s*\{([^}]*)/g;
const NO_NAMES = new Set(["as", "type", "default", "__esModule"]);

const verdicts = new WeakMap<PackageLayout, Map<string, boolean>>();

/**
 * Whether a file is one that a bundler made up to hold shared code, and that users do not import. A hash in its name
 * only makes it a suspect: `grid-2x2-plus.js` is an icon. `other` is the version that this one is compared with.
 */
export function isChunk(layout: PackageLayout, file: string, other: PackageLayout): boolean {
  if (!isSuspect(file)) return false;
  const known = remember(verdicts, layout, () => new Map());
  const module = pathOfModule(file);
  if (!known.has(module)) {
    // Files that only import each other are no evidence for each other.
    known.set(module, false);
    known.set(module, hasEvidence(layout, module, other));
  }
  return known.get(module) === true;
}

function isSuspect(file: string): boolean {
  return hasHash(file) || withoutHash(file) !== file;
}

function hasEvidence(layout: PackageLayout, module: string, other: PackageLayout): boolean {
  if (layout.textsOfModule(module).some((text) => MINIFIED_ALIAS.test(text))) return true;
  const { byImporter, byModule } = moduleUses(layout);
  const uses = byModule.get(module) ?? [];
  if (uses.length > 0 && NAMED_AS_CHUNK.test(module)) return true;
  const isHalf = (each: string): boolean => layout.filesOfModule(each).length === 1;
  // A bundler splits code and declarations apart, so its chunks have only one of them where entry points have both.
  const standsOut = ({ importer }: ModuleUse): boolean =>
    isHalf(importer)
      ? isChunk(layout, importer, other)
      : !byImporter
          .get(importer)
          ?.some((use) => !isSuspect(use.module) && isHalf(use.module) && isBeside(use.module, module));
  return (isHalf(module) && uses.some(standsOut)) || isReplaced(layout, uses, other);
}

function isBeside(a: string, b: string): boolean {
  return posix.dirname(a) === posix.dirname(b);
}

/** Whether the other version has a file of another hash instead, which the same importer takes the same names from. */
function isReplaced(layout: PackageLayout, uses: readonly ModuleUse[], other: PackageLayout): boolean {
  const [first] = uses;
  if (!first || other.filesOfModule(first.module).length > 0) return false;
  const stem = withoutHash(first.module);
  return [...moduleUses(other).byModule].some(([module, otherUses]) => {
    if (withoutHash(module) !== stem || !isSuspect(module) || layout.filesOfModule(module).length > 0) return false;
    return uses.some((use) => {
      const names = new Set(namesTakenBy(use, layout));
      const alike = otherUses.filter(({ importer }) => withoutHash(importer) === withoutHash(use.importer));
      return alike.some((each) => namesTakenBy(each, other).some((name) => names.has(name)));
    });
  });
}

/** An import that lists no names takes all that the module exports. */
function namesTakenBy({ clause, module }: ModuleUse, layout: PackageLayout): string[] {
  const exported = (): string[] =>
    layout
      .textsOfModule(module)
      .flatMap((text) => Array.from(text.matchAll(EXPORTED), (match) => match.slice(1).join(" ")));
  const words = (/\w/.test(clause) ? clause : exported().join(" ")).match(/[\w$]+/g) ?? [];
  return words.filter((word) => !NO_NAMES.has(word));
}
