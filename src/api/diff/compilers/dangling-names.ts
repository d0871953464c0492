// Names that the current declarations use and nothing declares, as `stripInternal` or a bundler can leave them. Each turns
// into `any`, which no witness about types would notice.
import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { isRelative } from "../../program/code-text.js";
import { masked } from "../../program/declaration-text.js";
import { NODE_GLOBALS } from "../../program/load-program.js";
import {
  type Borrowed,
  borrowedIn,
  exportedInText,
  namesInText,
  specifiersPassedOn,
} from "../../program/names-in-text.js";
import { namesUsedIn, type SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Version } from "../../types/version.js";
import type { Versions } from "../versions.js";
import type { DeclarationNeed } from "./declaration-need.js";
import { type ChangedFile, changedFilesOf } from "./new-text.js";

const REFERENCES = new Set([
  SyntaxKind.TypeReference,
  SyntaxKind.TypeQuery,
  SyntaxKind.ExpressionWithTypeArguments,
  SyntaxKind.ExportAssignment,
]);

export function danglingNames(versions: Versions): DeclarationNeed[] {
  return [...undeclaredNames(versions), ...unexportedNames(versions)];
}

function undeclaredNames(versions: Versions): DeclarationNeed[] {
  const { checker, compiler } = versions.current.version;
  const suspects = changedFilesOf(versions).flatMap((changed) => {
    const had = changed.old && namesInText(changed.old.content).free;
    return [...namesInText(changed.file.content).free].flatMap((name) => (had?.has(name) ? [] : { changed, name }));
  });
  const names = [...new Set(suspects.map(({ name }) => name))];
  const globals = compiler.batch(names.map((name) => checker.resolveName.gen(name, SymbolFlags.All)));
  const unknown = new Set(names.filter((_, index) => !globals[index]));
  const uses = suspects.flatMap(({ changed, name }) => {
    const kind = unknown.has(name) && kindOf(versions, changed, name);
    const heads = kind ? namesUsedIn(changed.file.tree, name).filter(isFirstName) : [];
    return heads.map((node) => ({ kind, file: changed.file, node }));
  });
  const symbols = compiler.batch(
    uses.map(({ node }) => checker.resolveName.gen(node.text as string, SymbolFlags.All, node)),
  );
  return uses.flatMap(({ kind, file, node }, index) =>
    kind && !symbols[index] ? { kind, subject: node.text as string, file, start: node.getStart(), end: node.end } : [],
  );
}

/** In a reference to a type or a value, and not after a dot. */
function isFirstName(name: SyntaxNode): boolean {
  const { parent } = name;
  if (parent.kind === SyntaxKind.ExportSpecifier)
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === name;
  const isDotted = parent.kind === SyntaxKind.QualifiedName || parent.kind === SyntaxKind.PropertyAccessExpression;
  return isDotted ? parent.pos === name.pos : REFERENCES.has(parent.kind);
}

/** What it would be if nothing declared it: the package's own, a global that users must bring, or no news. */
function kindOf({ baseline, current }: Versions, { old }: ChangedFile, name: string): "name" | "global" | undefined {
  if (old && namesInText(old.content).bound.has(name)) return "name";
  const before = baseline.version.loaded.files.ownWith(name).map(({ content }) => namesInText(content));
  if (before.some(({ free }) => free.has(name))) return undefined;
  if (before.some(({ bound }) => bound.has(name))) return "name";
  // A package that is not installed may declare it, and the report names that.
  const mayBeInstalled = current.version.loaded.unresolved.some(({ specifier }) => !isRelative(specifier));
  return mayBeInstalled || NODE_GLOBALS.test(name) ? undefined : "global";
}

/** Those that one file of the package takes from another, where either has changed. */
function unexportedNames(versions: Versions): DeclarationNeed[] {
  const [before, after] = [versions.baseline.version, versions.current.version];
  const { loaded } = after;
  const changed = new Set(changedFilesOf(versions).map(({ file }) => file));
  const affected = loaded.withImporters([...changed]);
  const behind = { before: filesBehind(before), after: filesBehind(after) };
  const lacks = { before: lackFinder(before, behind.before), after: lackFinder(after, behind.after) };
  return [...affected].flatMap((file) => {
    if (file.dependency !== null) return [];
    const old = before.filesByName.get(file.name);
    const isOld = (each: Borrowed): boolean => old?.mentions(each.name) === true && lacks.before(old, each);
    const mayDiffer = (specifier: string): boolean => {
      const target = loaded.targetOf(file, specifier);
      return (
        target?.dependency === null && (changed.has(file) || behind.after(target).some((each) => changed.has(each)))
      );
    };
    return borrowedIn(file.content, mayDiffer)
      .filter((each) => lacks.after(file, each) && !isOld(each))
      .map(({ name }): DeclarationNeed => {
        const start = masked(file.text).search(new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`));
        return { kind: "name", subject: name, file, start, end: start + name.length };
      });
  });
}

type FilesBehind = (file: ProgramFile) => ProgramFile[];

/** A file, and those that it passes on with `export *`. */
function filesBehind({ loaded }: Version): FilesBehind {
  const known = new Map<ProgramFile, ProgramFile[]>();
  return (file) =>
    remember(known, file, () => {
      const files = new Set([file]);
      for (const each of files) {
        for (const specifier of specifiersPassedOn(each.content)) files.add(loaded.targetOf(each, specifier) ?? file);
      }
      return [...files];
    });
}

/** Tells whether a file of the package is sure not to export a name. */
function lackFinder(
  { loaded, checker, exports }: Version,
  behind: FilesBehind,
): (from: ProgramFile, borrowed: Borrowed) => boolean {
  const isOpen = (file: ProgramFile): boolean =>
    file.hasExportAssignment || specifiersPassedOn(file.content).some((each) => !loaded.targetOf(file, each));
  const modules = new Map<ProgramFile, TsSymbol | undefined>();
  return (from, { specifier, name }) => {
    const target = loaded.targetOf(from, specifier);
    if (target?.dependency !== null || name === "default") return false;
    if (behind(target).some(({ content }) => exportedInText(content).has(name)) || behind(target).some(isOpen))
      return false;
    const module = remember(modules, target, () => checker.getSymbolOfSourceFile(target.path));
    return module !== undefined && exports.named(module, name) === undefined;
  };
}
