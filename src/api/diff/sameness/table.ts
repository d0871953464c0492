import { all, SyntaxKind, type Type, TypeFlags } from "../../../compiler/typescript.js";
import { normalForm } from "../../program/code-text.js";
import type { SyntaxNode } from "../../program/nodes.js";
import { wordsOf } from "../../program/syntax.js";
import type { Question } from "../../types/answers.js";
import type { Version } from "../../types/version.js";

/** A mapped type that gives all its keys one type, such as `{ [Key in Name]: number }`. It may have thousands. */
export interface Table {
  /** All that it says besides that type. */
  outline: string;
  value: Type;
}

const CASE_MAPPINGS = new Set(["Uppercase", "Lowercase", "Capitalize", "Uncapitalize"]);

export function* askTable({ loaded }: Version, type: Type): Question<Table | undefined> {
  const handle = type.isMappedType() ? type.getSymbol()?.declarations[0] : undefined;
  if (!type.isMappedType() || !handle || !loaded.files.at(handle.path)) return undefined;
  const node = handle.resolve() as SyntaxNode & { typeParameter?: SyntaxNode; nameType?: SyntaxNode };
  const { name, constraint } = node.typeParameter as SyntaxNode & { constraint: SyntaxNode };
  const [key, renamed] = [name?.text ?? "", normalForm(node.nameType?.getText() ?? "", null)];
  // Keys that come from `keyof` or a type parameter bring their members' modifiers.
  const hasOwnKeys = constraint.kind === SyntaxKind.UnionType || constraint.kind === SyntaxKind.TypeReference;
  const namesInRenamed = renamed.match(/(?<=\$\{[^}]*|^[^`]*)[A-Za-z_$][\w$]*/g) ?? [];
  const isPlain = namesInRenamed.every((word) => word === key || CASE_MAPPINGS.has(word));
  if (!hasOwnKeys || !isPlain || !node.type || wordsOf(node.type.getText()).includes(key)) return undefined;
  if (isTypeParameterAround(node, constraint.getText())) return undefined;
  const [keys, value] = yield* all(type.getConstraintType.gen(), type.getTemplateType.gen());
  const members = keys.isUnionType() ? yield* keys.getTypes.gen() : [keys];
  const texts = members.map((each) =>
    each.isLiteralType() && !(each.flags & TypeFlags.EnumLike)
      ? JSON.stringify(each.value)
      : each.isIntrinsicType() && each.intrinsicName,
  );
  const modifiers = [node.readonlyToken?.kind, node.questionToken?.kind];
  return texts.includes(false) ? undefined : { outline: `${modifiers} ${key} ${renamed} ${texts}`, value };
}

/** May be true where it is not. */
function isTypeParameterAround(node: SyntaxNode, name: string): boolean {
  for (let around = node.parent; around; around = around.parent) {
    if (around.kind === SyntaxKind.ConditionalType || around.kind === SyntaxKind.MappedType) return true;
    if (around.typeParameters?.some((each) => each.name?.text === name)) return true;
  }
  return false;
}
