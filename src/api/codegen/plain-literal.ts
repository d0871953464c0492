import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { literalText } from "../program/literal-text.js";
import { quote } from "../program/syntax.js";

/** A value of a primitive or literal type. A string is `name`. */
export function plainLiteral(type: Type, name: string): string | undefined {
  if (type.flags & TypeFlags.EnumLike) return undefined;
  if (type.isLiteralType()) return literalText(type.value);
  if (type.flags & TypeFlags.String) return quote(name);
  return type.flags & TypeFlags.Number ? "1" : type.flags & TypeFlags.Boolean ? "true" : undefined;
}
