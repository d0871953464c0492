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

/** Whether the other version has a function of the same name that reads alike up to the end of this parameter. */
export function staysAsWritten(version: Version, parameter: SyntaxNode): boolean {
  const { parent } = parameter;
  const { name } = parent.kind === SyntaxKind.FunctionType ? enclosed(parent).parent : parent;
  if (!name?.text) return false;
  const head = stripComments(parameter.getSourceFile().text.slice(name.end, parameter.end), null).replace(/\s/g, "");
  const wanted = [",", ")"].map((next) => name.text + head + next);
  return remember(keptHeadsIn(version), name.text + head, () =>
    otherPackageOf(version).version.loaded.files.all.some(
      (file) => file.text.includes(name.text ?? "") && wanted.some((text) => withoutSpaces(file).includes(text)),
    ),
  );
}
