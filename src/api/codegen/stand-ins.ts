import { type TsTypeParameter, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { nodesOf, typeNodeOf } from "../model/declarations.js";
import { instanceStepsTo } from "../model/instance-shapes.js";
import { isType } from "../model/items.js";
import { entryOf, type Item, isTyped, type Place, type TypeParameter } from "../model/place.js";
import {
  constraintOf,
  defaultOf,
  typeParameterNameOf,
  typeParametersAround,
  typeParametersOf,
} from "../model/type-parameters.js";
import type { SyntaxNode } from "../program/nodes.js";
import { angled, parenthesize, propertyKey, quote } from "../program/syntax.js";
import type { Given } from "../types/instances/given.js";
import type { InstanceStep } from "../types/instances/instance.js";
import { registeredKeysFor } from "./augmenting.js";
import { marker } from "./markers.js";
import { typeReferenceTo } from "./references.js";
import { RECORD_SAMPLE } from "./sample.js";
import { idsIn } from "./snippets.js";
import { spell } from "./spelling.js";
import type { SpellingContext, SpellingOptions } from "./spelling-context.js";
import { SpellingPrinter } from "./spelling-printer.js";
import { recordValuesOf } from "./subject.js";

/** The marker of a concrete type that takes a type parameter's place. */
export function standInOf(parameter: TypeParameter): string {
  return marker(parameter, "stand-in", typeParameterNameOf(parameter), () => ({
    kind: "standIn",
    options: optionsFor(parameter),
    sources: sourcesFor(parameter),
  }));
}

/** `KeysOfType<T, unknown[]>` needs a `T` that has a list. */
function sourcesFor(parameter: TypeParameter): Map<string, string> | undefined {
  const constraint = constraintOf(parameter);
  if (!constraint || !parameter.version.types.isComputed(constraint)) return undefined;
  const written = spelledAt(parameter, constraint);
  const free = typeParametersAround(parameter).filter(
    (each) => !constraintOf(each) && written.includes(standInOf(each)),
  );
  return free.length > 0 ? byStandIn(free.map((each) => [each, RECORD_SAMPLE.text])) : undefined;
}

/** The one member of its usual stand-in. */
export function brandKeyOf(parameter: TypeParameter): string {
  return typeParameterNameOf(parameter).toLowerCase();
}

/** `type Mask = Exactly<Keys, Mask>` is circular, unlike one over an interface. So `{}` stands for `own` in such a constraint. */
export function uncircled(parameter: TypeParameter, text: string, own: string): string {
  const constraint = constraintOf(parameter);
  const isEager = constraint?.getAliasSymbol() && constraint.getAliasTypeArguments().includes(parameter.type);
  return isEager ? text.replaceAll(own, "{}") : text;
}

function spelledAt(parameter: TypeParameter, type: Type): string {
  return spell(contextAt(parameter), type, { fidelity: "exact", minimal: true });
}

/** An object with these members, or a literal that is the first of them. Nothing where the constraint admits neither. */
export function argumentWith(parameter: TypeParameter, names: readonly string[]): string | undefined {
  const constraint = constraintOf(parameter);
  const held = constraint && recordValuesOf({ side: parameter, type: constraint });
  const members = names.map((name) => `${propertyKey(name)}: ${held ? spelledAt(parameter, held.type) : "string"}`);
  const own = `{ ${members.join("; ")} }`;
  if (!constraint) return own;
  const whole = uncircled(parameter, spelledAt(parameter, constraint), standInOf(parameter));
  if (whole === "string" || whole === "number")
    return whole === "string" ? quote(names[0] ?? "") : String(parameter.position + 1);
  return constraint.flags & (TypeFlags.Object | TypeFlags.NonPrimitive) ? `${parenthesize(whole)} & ${own}` : undefined;
}

/** The first is distinct from other parameters' where it can be. The last is for a constraint that no other meets. */
function optionsFor(parameter: TypeParameter): string[] {
  const name = brandKeyOf(parameter);
  const [constraint, fallback] = [constraintOf(parameter), defaultOf(parameter)];
  if (!constraint) return [`{ ${name}: string }`];
  const spelled = (type: Type): string => spelledAt(parameter, type);
  const written = spelled(constraint);
  const whole = uncircled(parameter, written, standInOf(parameter));
  const isEmpty = constraint.flags & TypeFlags.Never;
  const members = constraint.isUnionType()
    ? constraint.getTypes().map(spelled)
    : isEmpty
      ? registeredKeysFor(parameter)
      : [];
  const narrower = argumentWith(parameter, [name]) ?? [];
  const mentionsItself = written.includes(standInOf(parameter));
  return [
    ...new Set([whole, narrower, members, fallback ? spelled(fallback) : [], mentionsItself ? "any" : []].flat()),
  ];
}

/** By the id of each parameter's stand-in. */
export function byStandIn<T>(values: Iterable<readonly [TypeParameter, T]>): Map<string, T> {
  return new Map(Array.from(values, ([parameter, value]) => [idsIn(standInOf(parameter))[0] as string, value]));
}

/** The text of each of these arguments, by the id of its stand-in. */
export function standInsFor(place: Place, given: readonly Given[]): Map<string, string> {
  const texts = given.flatMap((each) =>
    typeParametersAround(place)
      .filter(({ type }) => type.getSymbol() === each.parameter.getSymbol())
      .map((parameter) => [parameter, argumentText(parameter, each)] as const),
  );
  return byStandIn(texts);
}

function argumentText(parameter: TypeParameter, given: Given): string {
  const spelled = (type: Type): string =>
    spell({ ...contextAt(parameter), written: undefined }, type, { fidelity: "exact", minimal: true });
  const own = "key" in given ? `{ ${propertyKey(given.key)}: ${spelled(given.type)} }` : spelled(given.type);
  const constraint = given.as === "part" || given.as === "member" ? constraintOf(parameter) : undefined;
  return constraint ? `${parenthesize(spelled(constraint))} & ${parenthesize(own)}` : own;
}

/** Types are written at a place with stand-ins for the type parameters around it. */
export const contextAt: (place: Place) => SpellingContext = lazy((place: Place) => ({
  entry: entryOf(place),
  scope: new Map([
    ...typeParametersAround(place).map((each) => [each.type.id, standInOf(each)] as const),
    ...keysAround(place).map(({ parameter, key }) => [parameter.id, quote(key)] as const),
  ]),
  node: nodesOf(place)[0],
  written: writtenAt(place),
}));

/** The mapped types that a place lies in. */
function keysAround(place: Place): Extract<InstanceStep, { kind: "entry" }>[] {
  return instanceStepsTo(place).filter((step) => step.kind === "entry");
}

function parametersAt(place: Place): TsTypeParameter[] {
  return [
    ...typeParametersAround(place).map(({ type }) => type),
    ...keysAround(place).map(({ parameter }) => parameter),
  ];
}

function writtenAt(place: Place): SpellingContext["written"] {
  const { constraint, defaultType } = (nodesOf(place)[0] ?? {}) as Record<string, SyntaxNode | undefined>;
  const nodes = (isTyped(place) ? [typeNodeOf(place)] : [constraint, defaultType]).filter((node) => node !== undefined);
  return nodes.length > 0 ? { nodes, parameters: parametersAt(place) } : undefined;
}

export function spellAt(place: Place, type: Type, options: SpellingOptions): string {
  return spell({ ...contextAt(place), typeParameters: parametersAt(place) }, type, options);
}

/** For the text that a member or a signature has in a class or an interface. */
export function printerAt(place: Place): SpellingPrinter {
  return new SpellingPrinter(contextAt(place), { fidelity: "exact", minimal: true });
}

/** `<A extends string = string>`, as an item declares it. */
export function typeParameterListOf(item: Item): string {
  return printerAt(item).generic(
    typeParametersOf(item).map(({ type }) => type),
    (declaration) => declaration,
  );
}

/** `<A, B>`: a stand-in for each of an item's type parameters. */
export function standInsOf(item: Item): string {
  return angled(typeParametersOf(item).map(standInOf));
}

/** An item as a type, with stand-ins for its type parameters. */
export function instanceTypeOf(item: Item): string | null {
  return isType(item) ? typeReferenceTo(item) + standInsOf(item) : null;
}
