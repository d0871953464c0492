// Methods are bivariant, so a `Sink<string>` passes for a `Sink<string | number>`. Only a value that goes in tells them apart.
import type { Type } from "../../../compiler/typescript.js";
import { canonicalAt } from "../../diff/canonical.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import type { Shape, Typed } from "../../model/place.js";
import { opaqueNameOf, shapesIn } from "../../model/shapes.js";
import { comparedArgumentsOf } from "../../types/compared-arguments.js";
import { isOpaque, type TypeName } from "../../types/type-names.js";
import type { ArgumentLeg } from "../../usage/access.js";
import { readOf, writeOf } from "../../usage/reach.js";
import { isHeard, isSent } from "../../usage/type-arguments.js";
import { readCode, writeCode } from "../access-code.js";
import { declared, later, localName, marker } from "../markers.js";
import { fill } from "../snippets.js";
import { spellAt } from "../stand-ins.js";

interface ChangedArgument {
  leg: ArgumentLeg;
  type: Type;
}

/** Variations of the `usual` reading, which send each changed type argument a value that it took. */
export function orSending(place: Typed, usual: string): string {
  return orUses(place, "sending", usual, isSent, ({ leg, type }) => {
    const target = readOf(leg.shape);
    const spelled = (): string => spellAt(leg.shape, type, { fidelity: "subtype" });
    const value = declared(leg.shape, `sent ${leg.position}`, "value", spelled);
    return target && fill(writeCode({ kind: "send", target, leg }), value);
  });
}

/** Variations of the `usual` writing, which expect of each changed type argument what it gave. */
export function orListening(place: Typed, usual: string): string {
  return orUses(place, "listening", usual, isHeard, ({ leg, type }) => {
    const [into, expected] = [writeOf(leg.shape), spellAt(leg.shape, type, { fidelity: "supertype" })];
    return into && `const ${localName(place, "heard")}: ${expected} = ${readCode({ kind: "listen", into, leg })};`;
  });
}

function orUses(
  place: Typed,
  group: string,
  usual: string,
  applies: typeof isSent,
  use: (argument: ChangedArgument) => string | null,
): string {
  const uses = shapesIn(place)
    .flatMap((shape) => changedArgumentsOf(shape, applies))
    .map((each, index) => later(place, `${group} ${index}`, () => use(each) ?? usual));
  return uses.length > 0
    ? marker(place, group, "code", () => ({ kind: "choice", group, options: [usual, ...uses] }))
    : usual;
}

function changedArgumentsOf(shape: Shape, applies: typeof isSent): ChangedArgument[] {
  const [name, other] = [genericNameOf(shape), counterpartOf(shape)];
  const otherName = other && opaqueNameOf(other) === opaqueNameOf(shape) && genericNameOf(other);
  if (!name || !otherName) return [];
  const theirs = comparedArgumentsOf(other.version, other.part.type, otherName);
  return comparedArgumentsOf(shape.version, shape.part.type, name).flatMap((type, position) => {
    const next = theirs[position];
    const hasChanged = next && canonicalAt(shape.parent, type) !== canonicalAt(other.parent, next);
    if (!hasChanged || !applies(shape.version, { generic: name.symbol, index: position })) return [];
    return { type, leg: { shape, index: shape.part.route.length, generic: name.symbol, position } };
  });
}

/** A mapped type does not let the compiler infer its arguments back. */
function genericNameOf(shape: Shape): TypeName | undefined {
  const { version, part } = shape;
  if (opaqueNameOf(shape) === "" || part.type.isMappedType()) return undefined;
  return part.publicName ?? version.types.namesOf(part.type).find((name) => isOpaque(version, name));
}
