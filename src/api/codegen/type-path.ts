import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { sharedItemOf } from "../diff/public-names.js";
import { otherPackageOf } from "../diff/versions.js";
import type { EntryPoint } from "../model/place.js";
import { stripComments } from "../program/code-text.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { ProgramFile } from "../program/program-files.js";
import { isTopLevel } from "../program/statements.js";
import { quote } from "../program/syntax.js";
import type { Version } from "../types/version.js";
import { referenceTo } from "./references.js";

/**
 * Names a type that is not exported by way of one that is: `ReturnType<typeof pkg.open>`. The path follows whichever
 * version is compiled, so it never leads through `avoided`, the declaration under test.
 */
export function typePath(entry: EntryPoint, symbol: TsSymbol, avoided: SyntaxNode | undefined): string | undefined {
  let throughParameter: string | undefined;
  for (const identifier of entry.version.references.to(symbol)) {
    let written = identifier.parent;
    const wrapper = written.parent as SyntaxNode & { typeName?: SyntaxNode };
    const isPromised = wrapper.typeName?.text === "Promise";
    if (written.kind !== SyntaxKind.TypeReference || written.typeArguments) continue;
    if (isPromised) written = wrapper;
    const holder = written.parent;
    if (throughParameter && holder.kind === SyntaxKind.Parameter) continue;
    const path =
      holder.type === written && holder !== avoided && written !== avoided ? declaredType(entry, holder) : undefined;
    const whole = path && isPromised ? `Awaited<${path}>` : path;
    if (whole && holder.kind !== SyntaxKind.Parameter) return whole;
    throughParameter ??= whole;
  }
  return throughParameter;
}

/** The type that a declaration has after its colon. */
function declaredType(entry: EntryPoint, node: SyntaxNode): string | undefined {
  if (node.kind === SyntaxKind.Parameter) {
    const owner = ownType(entry, node.parent);
    if (!owner || !staysAsWritten(entry, node)) return undefined;
    const index = node.parent.parameters?.filter(({ name }) => name?.text !== "this").indexOf(node);
    return `NonNullable<Parameters<${owner}>[${index}]>`;
  }
  const own = ownType(entry, node);
  return own && node.parameters && node.kind !== SyntaxKind.GetAccessor ? `ReturnType<${own}>` : own;
}

/** A parameter may harmlessly come to accept more, and a path through it would then name a wider type. */
function staysAsWritten({ version }: EntryPoint, parameter: SyntaxNode): boolean {
  const { name } = parameter.parent;
  if (!name?.text) return false;
  const head = stripComments(parameter.getSourceFile().text.slice(name.end, parameter.end), null).replace(/\s/g, "");
  const wanted = [",", ")"].map((next) => name.text + head + next);
  return remember(keptHeadsIn(version), name.text + head, () =>
    otherPackageOf(version).version.loaded.files.all.some(
      (file) => file.text.includes(name.text ?? "") && wanted.some((text) => withoutSpaces(file).includes(text)),
    ),
  );
}

const keptHeadsIn = lazy((_: Version) => new Map<string, boolean>());
const squeezed = new WeakMap<ProgramFile, string>();
const withoutSpaces = (file: ProgramFile): string => remember(squeezed, file, () => file.code.replace(/\s/g, ""));

/** The type of an exported value, or of a member of an exported class or interface. Neither may be generic. */
function ownType(entry: EntryPoint, node: SyntaxNode): string | undefined {
  const { checker, names } = entry.version;
  const top = isTopLevel(node) ? node : node.parent;
  if (!node.name?.text || !top.name || !isTopLevel(top) || node.typeParameters || top.typeParameters) return undefined;
  const outer = names.symbolDeclaredBy(top);
  const own = outer && (node === top ? outer : checker.getSymbolAtLocation(node.name));
  if (!own || !outer || own.declarations.length > 1 || own.flags & SymbolFlags.TypeAlias) return undefined;
  const modifiers = node === top ? [] : (node.getModifiers() ?? []).map(({ kind }) => kind);
  if (modifiers.includes(SyntaxKind.PrivateKeyword) || modifiers.includes(SyntaxKind.ProtectedKeyword))
    return undefined;
  const meaning = node === top || modifiers.includes(SyntaxKind.StaticKeyword) ? "value" : "type";
  const item = sharedItemOf(entry, outer, meaning);
  if (!item) return undefined;
  const base = (meaning === "value" ? "typeof " : "") + referenceTo(item, entry);
  if (node === top) return base;
  const member = `${meaning === "value" ? `(${base})` : base}[${quote(node.name.text)}]`;
  return own.flags & SymbolFlags.Optional ? `NonNullable<${member}>` : member;
}
