import { sharedItemOf } from "../../diff/public-names.js";
import { type Base, entryOf, type Item } from "../../model/place.js";
import { structureOf } from "../../model/shapes.js";
import { writerOf } from "../access-code.js";
import { augmenting, isAugmentable } from "../augmenting.js";
import { literalOf } from "../literal.js";
import { controlled, later, localName, marker } from "../markers.js";
import { fill } from "../snippets.js";
import { spellAt } from "../stand-ins.js";
import { shapeReadOf } from "./shape-uses.js";

/** A statement that compiles only while the shape has this base. */
export function baseUseOf(base: Base): string | null {
  const [shape, point] = [base.parent, extensionPointOf(base)];
  const read = shapeReadOf(shape);
  const augmented = (item: Item, member: string): string =>
    marker(item, `augmented ${member}`, "", () => ({ kind: "import", text: augmenting(item, member) }));
  if (read !== null) {
    const type = later(base, "base", () => spellAt(base, base.type, { fidelity: "exact", minimal: true }));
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

/** An interface without members is exported for users to add theirs, and only then does it show in what extends it. */
function extensionPointOf(base: Base): Item | undefined {
  const { properties, calls, constructs, indexes } = base.version.types.structureOf(base.type);
  if (properties.length + calls.length + constructs.length + indexes.length > 0) return undefined;
  const item = sharedItemOf(entryOf(base), base.name.symbol, "type");
  return item && isAugmentable(item) ? item : undefined;
}
