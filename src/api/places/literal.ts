import { HOLE } from "../codegen/snippets.js";
import type { Keyed } from "./keyed.js";
import type { Shape } from "./shape.js";

const MAX_LISTED_MEMBERS = 4;

/** An object literal with the required members, or with them and `member` set to `HOLE`. */
export function literalOf(shape: Shape, member?: Keyed): string {
  const { calls, constructs } = shape.structure;
  const others = shape.allMembers.filter((each) => each !== member && !each.optional && each.facts.isNameable);
  const own = member ? [`${member.literalKey}: ${HOLE}`] : [];
  const typeReference = shape.exported ? shape.item?.typeReference : undefined;
  if (calls.length + constructs.length > 0) {
    const whole = shape.declare("whole", shape.parent.name, () =>
      shape.spell(shape.part.type, { fidelity: "subtype", self: shape.parent.self }),
    );
    return member ? `Object.assign(${whole}, { ${own} })` : whole;
  }
  if (typeReference && others.length > MAX_LISTED_MEMBERS) {
    if (member) return `{ ...${shape.declare("others", "others", () => typeReference)}, ${own} }`;
    const kept = others.filter(({ counterpart }) => counterpart).map(({ keyType }) => keyType);
    const indexed = shape.indexSignature.map(
      ({ info }) => `Pick<${typeReference}, ${shape.spell(info.keyType, { fidelity: "exact" })}>`,
    );
    return shape.declare("required", "members", () =>
      [`Pick<${typeReference}, ${kept.join(" | ") || "never"}>`, ...indexed].join(" & "),
    );
  }
  // A literal alone is no `T & { … }`.
  const { type } = shape.part;
  const spreads = (type.isIntersectionType() ? type.getTypes() : [])
    .filter((each) => each.isTypeParameter())
    .map(
      (each, index) => `...${shape.declare(`rest ${index}`, "rest", () => shape.spell(each, { fidelity: "exact" }))}`,
    );
  const entries = [...spreads, ...others.map((each) => `${each.literalKey}: ${each.filler}`), ...own];
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}
