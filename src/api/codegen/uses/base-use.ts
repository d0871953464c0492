import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { sharedItemOf } from "../../diff/public-names.js";
import { type Base, entryOf, type Item } from "../../model/place.js";
import { structureOf } from "../../model/shapes.js";
import { propertyKey } from "../../program/syntax.js";
import { printType } from "../../types/display.js";
import { partingOf } from "../../types/parting.js";
import { writerOf } from "../access-code.js";
import { augmenting, isAugmentable } from "../augmenting.js";
import { literalOf } from "../literal.js";
import { abridgeable, controlled, later, localName, marker } from "../markers.js";
import { fill } from "../snippets.js";
import { spellAt, typeParameterListOf } from "../stand-ins.js";
import { shapeReadOf } from "./shape-uses.js";

/** A statement that compiles only while the shape has this base. */
export function baseUseOf(base: Base): string | null {
  const [shape, point] = [base.parent, extensionPointOf(base)];
  const read = shapeReadOf(shape);
  const augmented = (item: Item, member: string): string =>
    marker(item, `augmented ${member}`, "", () => ({
      kind: "import",
      text: augmenting(item, member, typeParameterListOf(item)),
    }));
  if (read !== null) {
    const type = later(base, "base", () => {
      const whole = spellAt(base, base.type, { fidelity: "exact", minimal: true });
      return abridgeable(base, "base", whole, () => changedMembersOf(base));
    });
    return `const ${localName(base, "base")}: ${type} = ${read};${point ? augmented(point, "addedByUser: string;") : ""}`;
  }
  const writer = point && writerOf(shape);
  // A type without members takes any literal.
  if (!point || !writer || structureOf(shape).properties.length === 0) return null;
  const use = fill(writer, `{ ...${literalOf(shape)}, addedByUser: "text" }`);
  return controlled(base, use + augmented(point, "addedByUser?: string;"), "base", () =>
    fill(writer, literalOf(shape)),
  );
}

/** Types of one member each that the other version lacks or has changed. One that names the base says least. */
function changedMembersOf(base: Base): string[] {
  const other = counterpartOf(base.parent);
  if (!other) return [];
  const theirs = new Map(structureOf(other).properties.map(({ key, type }) => [key.text, type]));
  return base.version.types
    .structureOf(base.type)
    .properties.filter(({ key, optional, visibility }) => key.kind === "name" && !optional && visibility === "public")
    .flatMap(({ key: { text: name }, type }) => {
      const [own, now] = [printType(base.version, type), theirs.get(name)];
      if (now && !partingOf([{ version: base.version, type }], [{ version: other.version, type: now }])) return [];
      return { name, type, rank: !now ? 0 : own.includes(base.name.symbol.name) ? 2 : 1 };
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, 3)
    .map(({ name, type, rank }) => {
      const held = rank === 0 ? "unknown" : spellAt(base, type, { fidelity: "exact", minimal: true });
      return `{ ${propertyKey(name)}: ${held} }`;
    });
}

/** An interface without members is exported for users to add theirs, and only then does it show in what extends it. */
function extensionPointOf(base: Base): Item | undefined {
  const { properties, calls, constructs, indexes } = base.version.types.structureOf(base.type);
  if (properties.length + calls.length + constructs.length + indexes.length > 0) return undefined;
  const item = sharedItemOf(entryOf(base), base.name.symbol, "type");
  return item && isAugmentable(item) ? item : undefined;
}
