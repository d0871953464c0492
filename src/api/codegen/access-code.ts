// Turns the ways of access of `usage/access.ts` into code. Weak witnesses are mended here and in `values.ts`.
import type { Type } from "../../compiler/typescript.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { valueNameOf } from "../model/names.js";
import type { Parameter, Shape, ThisParameter, Typed } from "../model/place.js";
import { isStatic, shapesIn } from "../model/shapes.js";
import { asserts, guardedBy, hasRest, isSpread, parametersOf } from "../model/signatures.js";
import { typeOf } from "../model/typed.js";
import { accessor, propertyKey, quote } from "../program/syntax.js";
import type { ArgumentLeg, Leg, Read, Write } from "../usage/access.js";
import type { Test } from "../usage/narrowing.js";
import { otherCallsBeside, readOf, writeOf } from "../usage/reach.js";
import { argumentHelper, type HelperName } from "./argument-helpers.js";
import { argumentsWith, callbackBody, callExpression, callFor, callStatement, fillersFor } from "./calls.js";
import { givenAt } from "./given-at.js";
import { accessorOf } from "./keys.js";
import { literalOf } from "./literal.js";
import { context, declared, localName, marker } from "./markers.js";
import { referenceTo } from "./references.js";
import { BODY, DETOUR, fill, HOLE } from "./snippets.js";
import { instanceTypeOf, spellAt } from "./stand-ins.js";
import { subclassHeadOf } from "./subclass-head.js";
import { instanceOf } from "./values.js";

/** An expression that has the place's type, whichever version is compiled. Null unless the API produces it. */
export function readerOf(place: Typed | Shape): string | null {
  const read = readOf(place);
  return read && readCode(read);
}

/** A statement that hands the value at `HOLE` to the place. Null unless the API accepts it. */
export function writerOf(place: Typed | Shape): string | null {
  const write = writeOf(place);
  return write && writeCode(write);
}

export function readCode(read: Read): string {
  switch (read.kind) {
    case "item":
      return referenceTo(read.item);
    case "instance":
      return instanceOf(read.definition);
    case "subclass": {
      const method = `${isStatic(read.shape) ? "static " : ""}useInherited() {\n${BODY}\n}`;
      const head = (): string => subclassHeadOf(read.shape, readCode(read.base));
      return `${context(read.shape, "inside", "", () => `abstract ${head()} {\n${method}\n}`)}this`;
    }
    case "get":
      return readCode(read.from) + accessorOf(read.key);
    case "element":
      return `${readCode(read.from)}[${read.index}]`;
    case "entry":
      return readCode(read.from) + accessor(read.key);
    case "given":
      return readCode(read.from) + givenAt(read.leg);
    case "defined":
      return `${readCode(read.from)}!`;
    case "call":
      return callFor(read.signature, readCode(read.callee));
    case "narrow":
      return valueIn(read.leg, (value) => {
        const condition = read.tests.map((test) => testCode(test, value)).join(" && ");
        return `const ${value} = ${readCode(read.from)};\nif (${condition}) {\n${BODY}\n}`;
      });
    case "stored": {
      const { from, shape } = read;
      return context(shape, "stored", valueNameOf(shape.parent), (own) => `const ${own} = ${readCode(from)};\n${BODY}`);
    }
    case "guard":
      return guardCode(read);
    case "await":
      return valueIn(read.leg, (value) => `${readCode(read.from)}.then((${value}) => {\n${BODY}\n});`);
    case "content":
      return `${helper(read.leg, "contentOf")}(${readCode(read.from)})`;
    case "listen": {
      const receiving = helper(read.leg, "receiving");
      return valueIn(read.leg, (value) => fill(writeCode(read.into), `${receiving}((${value}) => {\n${BODY}\n})`));
    }
    case "receiver":
      return receiverCode(read.into, read.leg);
    case "callback":
      return callbackCode(read.into, read.place);
  }
}

export function writeCode(write: Write): string {
  switch (write.kind) {
    case "construct":
      return `const ${localName(write.definition, "made")}: ${instanceTypeOf(write.definition.parent)} = ${HOLE};`;
    case "assign":
      return `${readCode(write.target)} = ${HOLE};`;
    case "pass":
      return passCode(readCode(write.callee), write.place, write.isInferred ? [] : undefined);
    case "entry":
      return fillWithLiteral(writeCode(write.into), `{ ${propertyKey(write.key)}: ${HOLE} }`);
    case "given":
      return writeCode(write.into) + givenAt(write.leg);
    case "set":
      return fillWithLiteral(writeCode(write.into), literalOf(write.key.parent, write.key));
    case "join": {
      const { shape, index } = write.leg;
      const others = write.others.map((type, at) =>
        declared(shape, `step ${index} ${at}`, "rest", () => spellAt(shape, type, { fidelity: "exact" })),
      );
      return fillWithLiteral(writeCode(write.into), `{ ...${[...others, HOLE].join(", ...")} }`);
    }
    case "return":
      return fill(writeCode(write.into), `() => (${HOLE})`);
    case "list":
      return fill(writeCode(write.into), `[${HOLE}]`);
    case "tuple": {
      const values = write.elements.map((type, at) =>
        at === write.position ? HOLE : elementBeside(write.leg, type, at),
      );
      // A list that is spread has its literals widened before they are held against the parameters.
      return fill(writeCode(write.into), `[${values.join(", ")}]`, values.join(", "));
    }
    case "promise":
      return fill(writeCode(write.into), `Promise.resolve(${HOLE})`);
    case "hold":
      return fill(writeCode(write.into), `${helper(write.leg, "holding")}(${HOLE})`);
    case "send":
      return `${helper(write.leg, "sendTo")}(${readCode(write.target)})(${HOLE});`;
  }
}

/** Its members join those of a literal that would spread it, where the compiler refuses unknown ones. */
function fillWithLiteral(statement: string, literal: string): string {
  return fill(statement, literal, /^\{ (.*) \}$/s.exec(literal)?.[1]);
}

/** Another element of the tuple that a value goes in. A literal may be what picks the tuple, so it stays on a detour. */
function elementBeside({ shape, index }: Leg, type: Type, at: number): string {
  const [purpose, name] = [`step ${index} ${at}`, `item${at}`];
  const usual = declared(shape, purpose, name, () => spellAt(shape, type, { fidelity: "subtype", minimal: true }));
  const options = type.isLiteralType() ? [usual] : [usual, declared(shape, `${purpose} untyped`, name, () => "any")];
  return marker(shape, `${purpose} choice`, "value", () => ({ kind: "choice", group: DETOUR, options }));
}

/** A value that exists only inside the statements that `around` gives. */
function valueIn({ shape, index }: Leg, around: (value: string) => string): string {
  return context(shape, `step ${index}`, valueNameOf(shape.parent), around);
}

function testCode(test: Test, value: string): string {
  switch (test.kind) {
    case "truthy":
      return value;
    // `Array.isArray` makes `any[]` of a readonly list.
    case "isArray":
      return test.isReadonly ? `${value} instanceof Array` : `Array.isArray(${value})`;
    case "typeof":
      return `typeof ${value} === "${test.result}"`;
    case "noObject":
      return `typeof ${value} !== "object"`;
    case "has":
      return `${quote(test.name)} in ${value}`;
    case "equals":
      return `${value}${accessor(test.name)} === ${test.literal}`;
  }
}

function helper({ shape, generic, position }: ArgumentLeg, name: HelperName): string {
  return argumentHelper(shape, { generic, index: position }, name);
}

function passCode(callee: string, place: Parameter | ThisParameter, typeArguments?: readonly string[]): string {
  const signature = place.parent;
  if (place.kind === "ThisParameter") {
    return `${callExpression({ signature, callee, typeArguments, args: fillersFor(signature), receiver: HOLE })};`;
  }
  const [{ position }, other] = [place, counterpartOf(signature)];
  // A rest parameter gets values as far as the other version's rest, to meet each type that it now has.
  const count = place.facts.rest && other && hasRest(other) ? Math.max(1, parametersOf(other).length - position) : 1;
  const own = isSpread(place) ? `...${HOLE}` : Array.from({ length: count }, () => HOLE).join(", ");
  return callStatement({ signature, callee, typeArguments, args: argumentsWith(place, own) });
}

/** In a spread, a method that the type does not have is no error, and still gets its `this`. */
function receiverCode(into: Write, { shape, index }: Leg): string {
  const isHolder = ({ part: { route } }: Shape): boolean =>
    route.length === index && route.at(-1) === shape.part.route[index - 1];
  const holder = shapesIn(shape.parent).find(isHolder);
  const literal = (): string => `{ ...${holder ? literalOf(holder) : "{}"}, ...{ method() ${callbackBody(BODY)} } }`;
  return `${context(shape, `step ${index}`, "", () => fill(writeCode(into), literal()))}this`;
}

/** With a `this` to read, the callback must be a function expression. */
function callbackCode(into: Write, place: Parameter | ThisParameter): string {
  const signature = place.parent;
  const body = callbackBody(BODY, signature);
  if (place.kind === "ThisParameter")
    return `${context(place, "bound", "", () => fill(writeCode(into), `function () ${body}`))}this`;
  return context(place, "argument", place.facts.name, (own) => {
    // Among the variants of a union, their number picks this one.
    const needsAll = otherCallsBeside(signature).length > 0;
    const isNeeded = ({ position, facts }: Parameter): boolean =>
      position <= place.position || (needsAll && !facts.rest);
    const names = parametersOf(signature)
      .filter(isNeeded)
      .map((each) => (each !== place ? localName(each, each.facts.name) : isSpread(place) ? `...${own}` : own));
    return fill(writeCode(into), `(${names.join(", ")}) => ${body}`);
  });
}

/** `asserts value` is tried on a value that may be false. */
function guardCode({ callee, subject, predicate }: Extract<Read, { kind: "guard" }>): string {
  const signature = predicate.parent;
  const parameter = guardedBy(predicate) as Parameter;
  const type = (): string =>
    predicate.predicate.type ? spellAt(parameter, typeOf(parameter), { fidelity: "subtype" }) : "boolean";
  const value = subject ? readCode(subject) : declared(predicate, "subject", valueNameOf(predicate), type);
  const args = subject ? fillersFor(signature) : argumentsWith(parameter, value);
  const call = callExpression({ signature, callee: readCode(callee), args });
  return (
    context(predicate, "narrowed", "", () =>
      asserts(predicate) ? `${call};\n${BODY}` : `if (${call}) {\n${BODY}\n}`,
    ) + value
  );
}
