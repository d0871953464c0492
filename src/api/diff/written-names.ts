import { SyntaxKind } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { stripComments } from "../program/code-text.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { ProgramFile } from "../program/program-files.js";
import { enclosed } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { otherPackageOf } from "./versions.js";

const answersOf = lazy((_: Version) => new Map<string, boolean>());

/** Whether no file of the other version has this name, even in a comment. */
export function isOnlyIn(version: Version, name: string): boolean {
  const { files } = otherPackageOf(version).version.loaded;
  return remember(answersOf(version), name, () => !files.all.some(({ text }) => text.includes(name)));
}

const keptHeadsIn = lazy((_: Version) => new Map<string, boolean>());
const squeezed = new WeakMap<ProgramFile, string>();
const withoutSpaces = (file: ProgramFile): string => remember(squeezed, file, () => file.code.replace(/\s/g, ""));

/** Whether the other version has the text of a property, or that of a function from its name to the end of a parameter. */
export function staysAsWritten(version: Version, node: SyntaxNode): boolean {
  const owner = node.kind === SyntaxKind.Parameter ? node.parent : node;
  const { name } = owner.kind === SyntaxKind.FunctionType ? enclosed(owner).parent : owner;
  if (!name?.text || !node.type) return false;
  const { text } = node.getSourceFile();
  const squeeze = (from: number, to: number): string => stripComments(text.slice(from, to), null).replace(/\s/g, "");
  const { end } = node.type;
  const head = squeeze(name.getStart(), end);
  return remember(keptHeadsIn(version), head, () => {
    // A member need not end in a separator.
    const wanted = [",", ")", ";", "}", squeeze(end, node.parent.end)[0]].map((next) => head + next);
    return otherPackageOf(version).version.loaded.files.all.some(
      (file) => file.text.includes(name.text ?? "") && wanted.some((each) => withoutSpaces(file).includes(each)),
    );
  });
}
