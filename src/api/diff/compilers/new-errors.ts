// Errors in the current declarations that the baseline's lack. Under `skipLibCheck` a broken reference is `any`, which
// refutes every witness about its type, so the compiler is asked for them outright.
import type { Diagnostic } from "../../../compiler/typescript.js";
import { lazy } from "../../../remember.js";
import { isRelative } from "../../program/code-text.js";
import { bindsName } from "../../program/declaration-text.js";
import { DECLARATION_FILE } from "../../program/entries/declared-subpaths.js";
import type { Import } from "../../program/imports.js";
import { NODE_GLOBALS } from "../../program/load-program.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Version } from "../../types/version.js";
import type { Versions } from "../versions.js";
import type { DeclarationNeed } from "./declaration-need.js";

/** These are told as a missing file, an unresolved import or a need of Node's types. */
const NO_MODULE = new Set([2307, 2580, 2591, 2664, 2665, 2688, 2732, 2792, 2834, 2835, 2882, 6053, 7016]);
const NO_DECLARATION = new Set([2304, 2503, 2552, 2833]);
const NO_EXPORT = new Set([1192, 2305, 2459, 2460, 2613, 2614, 2694, 2724]);
const NO_MEMBER = [2339, 2537, 2551];
const OTHER_MEANING = [2693, 2702, 2708, 2709, 2713, 2749];
const OTHER_ARITY = [2314, 2315, 2707];
const CIRCULAR = [2303, 2310, 2456, 2502, 2506];
const BROKEN = new Set([...NO_EXPORT, ...NO_MEMBER, ...OTHER_MEANING, ...OTHER_ARITY, ...CIRCULAR]);

interface Fault {
  file: ProgramFile;
  error: Diagnostic;
  /** The text that the error points at, up to any type arguments. */
  subject: string;
}

export function newErrors(versions: Versions): DeclarationNeed[] {
  const found = orderCurrentFaults(versions)().flatMap((fault) => {
    const kind = kindOf(versions, fault);
    return kind ? { ...fault, kind } : [];
  });
  if (found.length === 0) return [];
  const baseline = versions.baseline.version;
  const originals = baseline.loaded.files.own.filter((file) => baseline.originalOf(file) === file);
  const old = orderFaults(baseline, originals)();
  const known = new Set(old.map(keyOf));
  // Who could use a baseline with errors has `skipLibCheck`, and sees only what turns into `any`.
  return found
    .filter((fault) => (fault.kind === "reference" ? !known.has(keyOf(fault)) : old.length === 0))
    .map(({ kind, subject, file, error }) => ({
      kind,
      subject,
      file,
      start: error.pos,
      end: error.end,
      error: { code: error.code, text: withoutFolders(error.text, versions.current.version) },
    }));
}

/** The first call sets the compiler to work. What stands in for a bundler's declarations has parts that it would drop. */
export const orderCurrentFaults = lazy((versions: Versions): (() => Fault[]) => {
  const [before, after] = [versions.baseline.version, versions.current.version];
  // Users of the baseline may have had only the copy.
  const isCopy = (file: ProgramFile): boolean =>
    after.originalOf(file) !== file && before.filesByName.has(after.originalOf(file).name);
  if (after.loaded.pkg.hasStandInDeclarations) return () => [];
  return orderFaults(
    after,
    versions.skips ? filesAtRisk(versions).filter((file) => !isCopy(file)) : after.loaded.files.own,
  );
});

/** Those that have changed or import what has. A change to globals or to a dependency can reach all. */
function filesAtRisk({ baseline: { version: before }, current: { version: after } }: Versions): readonly ProgramFile[] {
  const differing = (own: Version, other: Version): ProgramFile[] =>
    own.loaded.files.all.filter(({ name, text }) => other.filesByName.get(name)?.text !== text);
  const changed = differing(after, before);
  const isAll = [...changed, ...differing(before, after)].some((file) => file.dependency !== null || file.mayExtend);
  return isAll ? after.loaded.files.own : [...after.loaded.withImporters(changed)];
}

function orderFaults({ loaded }: Version, files: readonly ProgramFile[]): () => Fault[] {
  // The errors of a source file depend on its author's settings.
  const paths = files.filter(({ name }) => DECLARATION_FILE.test(name)).map(({ path }) => path);
  const take = paths.length > 0 ? loaded.project.orderErrors(loaded.program, paths) : () => [];
  let faults: Fault[] | undefined;
  return () => {
    faults ??= take().flatMap((error) => {
      const file = loaded.files.at(error.fileName ?? "");
      return file ? { file, error, subject: subjectOf(file, error) } : [];
    });
    return faults;
  };
}

function subjectOf({ text }: ProgramFile, { pos, end }: Diagnostic): string {
  return text
    .slice(pos, end)
    .replace(/(?<=[\w$])<.*/s, "")
    .replace(/\s+/g, " ");
}

function keyOf({ error: { code }, subject }: Fault): string {
  const family = [NO_DECLARATION, NO_EXPORT].findIndex((codes) => codes.has(code));
  return `${family < 0 ? code : family} ${subject.replace(/[\s"']/g, "")}`;
}

/** Undefined for what may only follow from an import that does not resolve. */
function kindOf(
  { baseline, current }: Versions,
  { file, error: { code }, subject }: Fault,
): "reference" | "error" | undefined {
  if (NO_MODULE.has(code) || (NO_EXPORT.has(code) && filesOfUnknownExports(current.version).has(file)))
    return undefined;
  if (!NO_DECLARATION.has(code)) return BROKEN.has(code) ? "reference" : "error";
  if (baseline.version.loaded.files.ownWith(subject).some((old) => bindsName(old.code, subject))) return "reference";
  const mayBeInstalled = current.version.loaded.unresolved.some(({ specifier }) => !isRelative(specifier));
  return mayBeInstalled || NODE_GLOBALS.test(subject) ? undefined : "error";
}

/** Those that may take a name from an `export *` that does not resolve. */
const filesOfUnknownExports = lazy(({ loaded }: Version): Set<ProgramFile> => {
  const isStar = ({ from, specifier }: Import): boolean =>
    from.code.match(/\bexport\s*(?:type\s*)?\*\s*from\s*["'][^"'\n]+/g)?.some((text) => text.endsWith(specifier)) ===
    true;
  return loaded.withImporters(loaded.unresolved.filter(isStar).map(({ from }) => from));
});

/** The compiler names a module by its whole path, in ASCII. */
function withoutFolders(text: string, { loaded }: Version): string {
  return text
    .replace(/\\u([\dA-F]{4})/g, (_, unit: string) => String.fromCharCode(Number.parseInt(unit, 16)))
    .replaceAll(`${loaded.layout.directory}/`, "./")
    .replace(/"[^"]*\/node_modules\//g, '"');
}
