// The code that calls one signature. `callee` is the expression that has it.
import { TypeFlags } from "../../compiler/typescript.js";
import { otherVersionHasKind } from "../diff/moves.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { isAbstractClass } from "../model/items.js";
import type { Parameter, Signature, TypeParameter } from "../model/place.js";
import { isStatic, itemOf } from "../model/shapes.js";
import {
  constructorVisibilityOf,
  isOfClass,
  isOmittable,
  isOverloaded,
  parametersOf,
  thisParameterOf,
} from "../model/signatures.js";
import { defaultOf, typeParameterNameOf, typeParametersOf, typeParametersOfCall } from "../model/type-parameters.js";
import { angled } from "../program/syntax.js";
import { isToldByArgument } from "../usage/inferred.js";
import { localName, marker } from "./markers.js";
import { reliedResultOf } from "./relied-result.js";
import { idsIn } from "./snippets.js";
import { standInOf } from "./stand-ins.js";
import { argumentOf, fillerOf } from "./values.js";

export interface Call {
  signature: Signature;
  callee: string;
  args: readonly string[];
  /** By default, those of `usualTypeArguments`. */
  typeArguments?: readonly string[];
  /** By default, a filler where the signature asks for one. */
  receiver?: string;
}

export function callExpression(call: Call): string {
  const { signature, callee, args, typeArguments, receiver } = call;
  const generic = angled(typeArguments ?? usualTypeArguments(signature));
  const given = generic || (typeArguments ? "" : perhapsGivenTo(signature));
  if (receiver) return `${generic ? `(${callee}${generic})` : callee}.call(${[receiver, ...args].join(", ")})`;
  const self = receiverFor(signature);
  if (self) return callOn(self, call, generic, given);
  if (signature.invocation === "call") return `${callee}${given}(${args.join(", ")})`;
  return `new ${callee.includes("(") ? `(${callee})` : callee}${given}(${args.join(", ")})`;
}

/** A call for its result. With overloads, the optional arguments may be what picks this one, and in a variation the rest. */
export function callFor(signature: Signature, callee: string): string {
  const { parameters } = signature.facts;
  const args = fillersFor(signature, isOverloaded(signature) ? parameters.findLastIndex(({ rest }) => !rest) : -1);
  const last = parametersOf(signature).at(-1);
  if (signature.position === 0 || !last?.facts.rest || !isOmittable(last))
    return callExpression({ signature, callee, args });
  const options = ["", (args.length > 0 ? ", " : "") + argumentOf(last)];
  const rest = marker(signature, "with rest", "code", () => ({ kind: "choice", group: "with rest", options }));
  return callExpression({ signature, callee, args: [...args.slice(0, -1), (args.at(-1) ?? "") + rest] });
}

/** A constructor that is protected or abstract is called from a subclass. */
export function callStatement(call: Call): string {
  const { signature, callee, args, typeArguments = usualTypeArguments(signature) } = call;
  const item = itemOf(signature.parent);
  const isForSubclasses =
    constructorVisibilityOf(signature) === "protected" ||
    signature.facts.signature.isAbstract ||
    (item && isAbstractClass(item));
  if (signature.invocation === "call" || !isForSubclasses)
    return `${callExpression(call)}${reliedResultOf(signature)};`;
  // One use may make several calls.
  const name = localName(signature, "Subclass", `Subclass ${typeArguments} ${args}`);
  const head = `abstract class ${name} extends ${callee}${angled(typeArguments)}`;
  return `${head} {\nconstructor() {\nsuper(${args.join(", ")});\n}\n}`;
}

/** The body of a callback that runs `use`. It returns nothing that could be at fault. */
export function callbackBody(use: string, signature?: Signature): string {
  const returnsNothing = signature && signature.facts.returnType.flags & (TypeFlags.Void | TypeFlags.AnyOrUnknown);
  return `{\n${use}\n${returnsNothing ? "" : 'throw new Error("not reached");\n'}}`;
}

/** Fillers for the parameters that a call needs, and for all up to `last`. */
export function fillersFor(signature: Signature, last = -1): string[] {
  return parametersOf(signature)
    .filter((each) => !isOmittable(each) || each.position <= last)
    .map(argumentOf);
}

/** The arguments of a call that gives the parameter this code. */
export function argumentsWith({ parent, position }: Parameter, code: string): string[] {
  return fillersFor(parent, position).with(position, code);
}

/** A stand-in for each type parameter, unless giving them would change what the call shows. */
function usualTypeArguments(signature: Signature): string[] {
  const other = counterpartOf(signature);
  // Among overloads, they may pick another than a plain call does.
  const picksOverload = !isOfClass(signature) && (isOverloaded(signature) || (other !== null && isOverloaded(other)));
  return keepsTypeParameters(signature) && !picksOverload ? typeParametersOfCall(signature).map(standInOf) : [];
}

/** Where their number or order has changed, giving them would fail for that alone. */
export function keepsTypeParameters(signature: Signature): boolean {
  const other = counterpartOf(signature);
  if (!other) return !otherVersionHasKind(signature);
  const isInPlace = typeParametersOf(signature).every((each) => each.position === counterpartOf(each)?.position);
  return isInPlace && other.facts.typeParameters.length === typeParametersOfCall(signature).length;
}

/** A call that gives some type arguments infers none, so those that the other version has added take their defaults. */
function gainsDefaults(signature: Signature): boolean {
  const [own, other] = [typeParametersOf(signature), counterpartOf(signature)];
  const added = other ? typeParametersOf(other).slice(own.length) : [];
  const isNew = (each: TypeParameter): boolean => !own.map(typeParameterNameOf).includes(typeParameterNameOf(each));
  return added.length > 0 && added.every((each) => defaultOf(each) && isNew(each)) && !isOverloaded(signature);
}

/** For a call that usually leaves its type arguments out. What no argument tells is `unknown` there, so a variation gives them. */
function perhapsGivenTo(signature: Signature): string {
  const own = typeParametersOf(signature);
  if (own.length === 0 || !(keepsTypeParameters(signature) || gainsDefaults(signature))) return "";
  const options = ["", angled(own.map(standInOf))];
  return marker(signature, "given", "code", () => {
    const gives = own.filter((each) => !isToldByArgument(each)).flatMap((each) => idsIn(standInOf(each)));
    return { kind: "choice", group: "given", options, gives };
  });
}

/**
 * `call` sees only the last overload, infers no type argument, narrows nothing and lets unknown options pass. So a variation
 * makes the function a method of its `this`.
 */
function callOn(self: string, { signature, callee, args }: Call, generic: string, given: string): string {
  const choice = (usual: string, asMethod: string): string =>
    marker(signature, `receiver ${usual} ${asMethod}`, "code", () => ({
      kind: "choice",
      group: "receiver",
      options: [usual, asMethod],
    }));
  const head = choice(generic ? "(" : "", `Object.assign(${self}, { method: `);
  const tail = choice(
    `${generic ? `${generic})` : ""}.call(${self}${args.length > 0 ? ", " : ""}`,
    ` }).method${given}(`,
  );
  return `${head}${callee}${tail}${args.join(", ")})`;
}

/** A member is called on its holder, unless it asks for a `this` of another type. `call` sees only the last overload. */
function receiverFor(signature: Signature): string | undefined {
  const [wanted, { parent: place, part }] = [thisParameterOf(signature), signature.parent];
  if (!wanted || wanted.type.flags & (TypeFlags.Void | TypeFlags.AnyOrUnknown)) return undefined;
  if (place.kind !== "Member" || part.route.length > 0) return fillerOf(wanted);
  if (wanted.type.getSymbol() === place.parent.part.type.getSymbol()) return undefined;
  // Users call such a static method on a subclass, which can be constructed.
  const owner = isStatic(place.parent) ? itemOf(place.parent) : undefined;
  if (owner && isAbstractClass(owner)) return fillerOf(wanted);
  return wanted.type.isTypeParameter() || isOverloaded(signature) ? undefined : fillerOf(wanted);
}
