// Where the other version has a place's name, if that is not at its counterpart.
import { provides } from "../model/bases.js";
import { findEntryPoint } from "../model/entry-points.js";
import { coversName, indexSignaturesOf, isInEveryInstance, memberNameOf, membersOf } from "../model/members.js";
import { stepOf } from "../model/names.js";
import type { Base, EntryPoint, IndexSignature, Member, Parameter, Signature, TypeParameter } from "../model/place.js";
import { isPublicApi } from "../model/public-api.js";
import { isClass, isStatic, itemOf, shapesIn } from "../model/shapes.js";
import { isOverloaded, overloadsOf, parametersOf, signaturesOf } from "../model/signatures.js";
import { typeParameterNameOf, typeParametersOf } from "../model/type-parameters.js";
import { definitionOf, valueMeaningOf } from "../model/typed.js";
import { CONDITIONS } from "../program/entries/resolve-entries.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { otherPackageOf } from "./versions.js";

export function isSpecifierInOtherVersion({ version, resolved }: EntryPoint): boolean {
  return CONDITIONS.some((condition) => findEntryPoint(otherPackageOf(version), resolved.specifier, condition));
}

/** -1 if the other version's signature has no parameter of its name. */
function otherPositionOf({ parent, facts }: Parameter): number {
  return counterpartOf(parent)?.facts.parameters.findIndex(({ name }) => name === facts.name) ?? -1;
}

export function hasMoved(parameter: Parameter): boolean {
  return ![-1, parameter.position].includes(otherPositionOf(parameter));
}

export function displacerOf(parameter: Parameter): Parameter {
  const earlier = hasMoved(parameter) ? parametersOf(parameter.parent).slice(0, parameter.position) : [];
  return earlier.findLast((each) => otherPositionOf(each) < 0) ?? parameter;
}

export function positionInCounterpartOf(parameter: TypeParameter): number | null {
  const [other, name] = [counterpartOf(parameter.parent), typeParameterNameOf(parameter)];
  return (other && typeParametersOf(other).find((each) => typeParameterNameOf(each) === name))?.position ?? null;
}

export function otherVersionHasKind({ parent, invocation }: Signature): boolean {
  const other = counterpartOf(parent);
  return other !== null && signaturesOf(other).some((each) => each.invocation === invocation);
}

/** Whether its counterpart comes after an overload that does not come before it. */
export function isOvertaken(signature: Signature): boolean {
  const other = counterpartOf(signature);
  if (!other || !isOverloaded(other)) return false;
  return overloadsOf(other)
    .slice(0, other.position)
    .some((each) => (counterpartOf(each)?.position ?? Number.POSITIVE_INFINITY) > signature.position);
}

export function coveringIndexOf(member: Member): IndexSignature | null {
  const other = member.facts.key.kind === "name" ? counterpartOf(member.parent) : null;
  const covers = (index: IndexSignature): boolean =>
    coversName(index, memberNameOf(member)) && isInEveryInstance(index);
  return (other && indexSignaturesOf(other).find(covers)) ?? null;
}

/** Whether the other version's class has it on its other side, static or instance. */
export function isOnOtherSide(member: Member): boolean {
  const own = isClass(member.parent) ? itemOf(member.parent) : undefined;
  const item = own && counterpartOf(own);
  const side = item && (isStatic(member.parent) ? definitionOf(item) : valueMeaningOf(item));
  const [shape] = side ? shapesIn(side) : [];
  return shape !== undefined && membersOf(shape).some((each) => stepOf(each) === stepOf(member));
}

export function lostMembersOf(base: Base): string[] {
  return membersOf(base.parent)
    .filter((member) => !counterpartOf(member) && isPublicApi(member) && provides(base, member))
    .map(memberNameOf);
}
