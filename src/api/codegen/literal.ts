import { SyntaxKind, type Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { formOf, indexSignaturesOf, isOfList, membersOf } from "../model/members.js";
import { valueNameOf } from "../model/names.js";
import type { Keyed, Member, Shape, Typed } from "../model/place.js";
import { isExported, itemOf, structureOf } from "../model/shapes.js";
import { selfOf } from "../model/typed.js";
import { parenthesize, propertyKey } from "../program/syntax.js";
import { keyAsTypeOf, literalKeyOf } from "./keys.js";
import { abridgeable, declared, isLong, marker } from "./markers.js";
import { typeByPathOf } from "./place-type.js";
import { DETOUR, HOLE } from "./snippets.js";
import { instanceTypeOf, spellAt } from "./stand-ins.js";
import { fillerOf } from "./values.js";

/** With more required members than this, an exported type's are declared in one piece. That only reads better. */
const MAX_LISTED_MEMBERS = 4;
/** With more, the list of their names may be too long to read. */
const MAX_PICKED_MEMBERS = 30;

/** An object literal with the required members, or with them and `member` set to `HOLE`. It does not list `omitted`. */
export function literalOf(shape: Shape, member?: Keyed, omitted?: Typed): string {
  const { calls, constructs } = structureOf(shape);
  const { type } = shape.part;
  const own = member ? [`${literalKeyOf(member)}: ${HOLE}`] : [];
  if (calls.length + constructs.length > 0) {
    const spelled = (): string => spellAt(shape, type, { fidelity: "subtype", self: selfOf(shape.parent) });
    const whole = declared(shape, "whole", valueNameOf(shape.parent), spelled);
    return member ? extended(shape, whole, member) : whole;
  }
  const others = membersOf(shape).filter(
    (each) => each !== member && each !== omitted && !each.facts.optional && each.facts.isNameable,
  );
  const item = isExported(shape) ? itemOf(shape) : undefined;
  const typeReference = item && instanceTypeOf(item);
  if (typeReference && others.length > MAX_LISTED_MEMBERS) {
    // A spread leaves out the methods that a class declares.
    const whole = (): string =>
      others.some(isOfPrototype) ? `{ [K in keyof ${typeReference}]: ${typeReference}[K] }` : typeReference;
    if (member) return `{ ...${declared(shape, "others", "others", whole)}, ${own} }`;
    const picked = declared(shape, "required", "members", () => {
      const kept = others.filter(counterpartOf).map(keyAsTypeOf).join(" | ") || "never";
      const indexed = indexSignaturesOf(shape).map(({ info }) => spellAt(shape, info.keyType, { fidelity: "exact" }));
      const lost = others.filter((each) => !counterpartOf(each)).map((each) => `{ ${literalKeyOf(each)}: any }`);
      return [...[kept, ...indexed].map((keys) => `Pick<${typeReference}, ${keys}>`), ...lost].join(" & ");
    });
    if (others.length <= MAX_PICKED_MEMBERS) return picked;
    return abridgeable(shape, "picked members", picked, () => spreadOf(shape).map((each) => `{ ${each} }`));
  }
  if (others.some(isOfList)) return listOf(shape, others, member);
  const parts = type.isIntersectionType() ? type.getTypes() : [];
  const spread = (part: Type): string =>
    `...${declared(shape, `rest ${part.id}`, "rest", () => spellAt(shape, part, { fidelity: "exact" }))}`;
  // A literal alone is no `T & { … }`.
  const spreads = parts.filter((each) => each.isTypeParameter()).map(spread);
  const listed = others.map((each) => `${literalKeyOf(each)}: ${fillerOf(each)}`).join(", ");
  const rest = isLong(listed)
    ? abridgeable(shape, `members ${member?.id} ${omitted?.id}`, listed, () => spreadOf(shape))
    : listed;
  const entries = [...spreads, rest, ...own].filter(Boolean);
  // What such a part requires, if anything, depends on the arguments for the type parameters.
  const computed = parts.filter((each) => shape.version.types.isComputed(each)).map(spread);
  if (entries.length + computed.length === 0) return "{}";
  const further = [
    perhaps(shape, `computed members ${shape.id}`, computed),
    perhaps(shape, DETOUR, member ? newlyRequired(shape) : []),
  ];
  return `{ ${further.join("")}${entries.join(", ")} }`;
}

function isOfPrototype(member: Member): boolean {
  return formOf(member) !== "property" && member.facts.nodes[0]?.parent.kind === SyntaxKind.ClassDeclaration;
}

/** For a type that extends a list. */
function listOf(shape: Shape, required: readonly Member[], member: Keyed | undefined): string {
  const entries = required.flatMap((each) => (isOfList(each) ? [] : `${literalKeyOf(each)}: ${fillerOf(each)}`));
  const empty = required.some(({ facts }) => facts.key.text === "push") ? "[]" : "([] as const)";
  const list = member?.kind === "IndexSignature" ? `[${HOLE}]` : empty;
  const whole = entries.length > 0 ? `Object.assign(${list}, { ${entries.join(", ")} } as const)` : list;
  return member?.kind === "Member" ? extended(shape, whole, member) : whole;
}

/** A function or a list with a member. `Object.assign` gives a callback in it no types, so a variation does. */
function extended(shape: Shape, whole: string, member: Keyed): string {
  const helper = marker(shape, "with members", "withMembers", (own) => ({
    kind: "declaration",
    text: `declare function ${own}<T>(members: NoInfer<Partial<T>> & Record<string, unknown>): T;`,
  }));
  const options = [`Object.assign(${whole}, `, `${helper}(`];
  const head = marker(member, `extending ${whole}`, "code", () => ({ kind: "choice", group: "extending", options }));
  return `${head}{ ${literalKeyOf(member)}: ${HOLE} })`;
}

/** Entries that only the second option of a group has. */
function perhaps(shape: Shape, group: string, entries: readonly string[]): string {
  const options = ["", `${entries.join(", ")}, `];
  return entries.length > 0 ? marker(shape, group, "code", () => ({ kind: "choice", group, options })) : "";
}

/** What only the other version requires. In a spread, members that a type does not have are no error. */
const newlyRequired = lazy((shape: Shape): string[] => {
  const other = counterpartOf(shape);
  const members = (other ? membersOf(other) : []).filter(
    (each) => !each.facts.optional && each.facts.key.kind === "name" && (counterpartOf(each)?.facts.optional ?? true),
  );
  const type = (): string => `{ ${members.map(({ facts }) => `${propertyKey(facts.key.text)}: any`).join("; ")} }`;
  return members.length > 0 ? [`...${declared(shape, "newly required", "added", type)}`] : [];
});

/** All the members that this version has, in one piece. `Omit` would keep only an index signature, where there is one. */
function spreadOf(shape: Shape): string[] {
  const [type, other] = [typeByPathOf(shape), counterpartOf(shape)];
  if (type === null) return [];
  const added = (other ? membersOf(other) : []).filter(
    (each) => !counterpartOf(each) && each.facts.key.kind === "name",
  );
  const keys = added.map(keyAsTypeOf).join(" | ");
  const kept = keys ? `{ [K in keyof ${parenthesize(type)} as Exclude<K, ${keys}>]: ${parenthesize(type)}[K] }` : type;
  return [`...${declared(shape, "spread", "members", () => kept)}`];
}
