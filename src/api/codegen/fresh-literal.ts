import { type Type, TypeFlags } from "../../compiler/typescript.js";
import type { Parameter } from "../model/place.js";
import { overloadsOf } from "../model/signatures.js";
import { unionMembersOf } from "../model/typed.js";
import { propertyKey } from "../program/syntax.js";
import { casesOf } from "../types/cases.js";
import type { PropertyFacts } from "../types/property-facts.js";
import type { Version } from "../types/version.js";
import { declared, marker } from "./markers.js";
import { plainLiteral } from "./plain-literal.js";
import { spellAt } from "./stand-ins.js";

/**
 * A declared `{ type: "text" }` also fits an earlier overload that takes `{ title?: string }`. A literal does not, as
 * it has a member too many. So where an earlier overload may take `value`, a literal is tried too.
 */
export function orFreshLiteral(parameter: Parameter, value: string): string {
  if (parameter.parent.position === 0) return value;
  return marker(parameter, `fresh ${value}`, "value", () => {
    const members = tellingMembersOf(parameter);
    return { kind: "choice", group: "fresh", options: members ? [value, literalWith(parameter, members)] : [value] };
  });
}

function objectsIn({ types }: Version, type: Type): (readonly PropertyFacts[])[] {
  const isObject = (each: Type): boolean =>
    each.isIntersectionType() ? each.getTypes().every(isObject) : types.isPlainObject(each);
  return casesOf(type)
    .filter(isObject)
    .map((each) => types.structureOf(each))
    .filter(({ calls, constructs }) => calls.length + constructs.length === 0)
    .map(({ properties }) => properties);
}

/** The required members, and for each rival that would take those alone, an optional one that it lacks. */
function tellingMembersOf(parameter: Parameter): PropertyFacts[] | undefined {
  const { version, parent, position } = parameter;
  const has = (members: readonly PropertyFacts[], { key }: PropertyFacts): boolean =>
    members.some((each) => each.key.text === key.text);
  for (const own of unionMembersOf(parameter).flatMap((type) => objectsIn(version, type))) {
    const required = own.filter(({ optional }) => !optional);
    if (!required.every(isWritable)) continue;
    const rivals = overloadsOf(parent)
      .slice(0, parent.position)
      .flatMap(({ facts }) => facts.parameters[position] ?? [])
      .flatMap(({ type }) => objectsIn(version, type))
      .filter((rival) => rival.every((each) => each.optional || has(required, each)));
    const telling = rivals.flatMap(
      (rival) => [...required, ...own].find((each) => isWritable(each) && !has(rival, each)) ?? [],
    );
    if (telling.length > 0) return [...new Set([...required, ...telling])];
  }
  return undefined;
}

function isWritable({ key, visibility }: PropertyFacts): boolean {
  return key.kind === "name" && visibility === "public";
}

function literalWith(parameter: Parameter, members: readonly PropertyFacts[]): string {
  const entries = members.map(({ key: { text }, type }) => {
    const present = (type.isUnionType() ? type.getTypes() : []).find(({ flags }) => !(flags & TypeFlags.Undefined));
    const spelled = (): string => spellAt(parameter, present ?? type, { fidelity: "subtype", minimal: true });
    const value = plainLiteral(present ?? type, text) ?? declared(parameter, `fresh member ${text}`, text, spelled);
    return `${propertyKey(text)}: ${value}`;
  });
  return `{ ${entries.join(", ")} }`;
}
