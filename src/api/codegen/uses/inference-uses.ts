// Calls that turn on what the compiler picks by itself: an overload, or a type argument.
import { TypeFlags } from "../../../compiler/typescript.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { typeNodeOf } from "../../model/declarations.js";
import type { Parameter, Signature } from "../../model/place.js";
import { isOmittable, overloadsOf, parametersOf, resultOf } from "../../model/signatures.js";
import { typeParametersOf } from "../../model/type-parameters.js";
import { typeOf, unionMembersOf } from "../../model/typed.js";
import { literalText } from "../../program/literal-text.js";
import { readerOf } from "../access-code.js";
import { callExpression, fillersFor } from "../calls.js";
import { controlled, declared, localName } from "../markers.js";
import { spell } from "../spelling.js";
import { contextAt, standInOf } from "../stand-ins.js";
import { expectedOf } from "../values.js";

/** For a new overload with a literal parameter: a call with that literal, which expects what a later overload gave before. */
export function takenCallOf(signature: Signature): string | null {
  if (counterpartOf(signature)) return null;
  const followers = overloadsOf(signature).slice(signature.position + 1);
  for (const parameter of followers.length > 0 ? parametersOf(signature) : []) {
    const [literal] = unionMembersOf(parameter);
    if (!literal?.isLiteralType() || !(literal.flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral))) continue;
    const primitive = typeof literal.value === "string" ? TypeFlags.String : TypeFlags.Number;
    const takesAll = (each: Signature): boolean => {
      const own = parametersOf(each)[parameter.position];
      return own !== undefined && unionMembersOf(own).some(({ flags }) => flags & primitive);
    };
    const before = followers.flatMap((each) => counterpartOf(each) ?? []).find(takesAll);
    const [callee, result] = before ? [readerOf(before.parent), resultOf(before)] : [];
    if (!before || !callee || !result) continue;
    const args = fillersFor(before, parameter.position).with(parameter.position, literalText(literal.value));
    const code = `const ${localName(signature, "result")}: ${expectedOf(result)} = ${callExpression({ signature: before, callee, args })};`;
    return controlled(before, code, "call", () => `void ${callee};`);
  }
  return null;
}

export function hasNoInfer(parameter: Parameter): boolean {
  return /\bNoInfer\s*</.test(typeNodeOf(parameter)?.getText() ?? "");
}

/** A call that leaves the type arguments to this parameter: the other arguments are of narrower types. */
export function callInferringFrom(parameter: Parameter): string | null {
  const signature = parameter.parent;
  const [callee, own] = [readerOf(signature.parent), typeParametersOf(signature)];
  if (callee === null || own.length === 0) return null;
  const context = contextAt(parameter);
  const narrower = own.map((each) => [each.type.id, `(${standInOf(each)} & { narrower: true })`] as const);
  const args = parametersOf(signature)
    .filter((each) => !isOmittable(each) || each.position <= parameter.position)
    .map((each) => {
      const scope = each === parameter ? context.scope : new Map([...context.scope, ...narrower]);
      const type = (): string => spell({ ...contextAt(each), scope }, typeOf(each), { fidelity: "subtype" });
      return declared(each, `inferring from ${parameter.position}`, each.facts.name, type);
    });
  const code = `${callExpression({ signature, callee, args, typeArguments: [] })};`;
  return controlled(signature, code, "call", () => `void ${callee};`);
}
