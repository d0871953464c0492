import { SymbolFlags, SyntaxKind } from "../../../compiler/typescript.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { nodesOf } from "../../model/declarations.js";
import { contributionsOf, enumMembersOf, isConst, isNamespace, itemsByKey, itemsIn } from "../../model/items.js";
import { specifierOf } from "../../model/names.js";
import { type EnumMember, entryOf, type Item, type Value } from "../../model/place.js";
import { definitionOf, enumValueOf, valueMeaningOf } from "../../model/typed.js";
import { literalText } from "../../program/literal-text.js";
import { accessor, isIdentifier, quote } from "../../program/syntax.js";
import { augmenting, isAugmentable } from "../augmenting.js";
import { abridgeable, declared, isLong, later, localName } from "../markers.js";
import { referenceTo, setUpOf, typeReferenceTo } from "../references.js";
import { HOLE } from "../snippets.js";
import { instanceTypeOf, typeParameterListOf } from "../stand-ins.js";
import { readingOf, writingOf } from "./typed-uses.js";

/** Statements that compile only while an item exists. */
export function itemUseOf(item: Item): string {
  const { parent, itemKind, name, extension } = item;
  const [type, contributions, label] = [instanceTypeOf(item), contributionsOf(item), localName(item, "Used")];
  // Others may declare it too, so only what the package adds is sure to go missing.
  if (contributions.length > 0) return `type ${label} = ${type}[${contributions.map(quote).join(" | ")}];`;
  if (extension && itemsIn(item).length > 0) return itemsIn(item).map(itemUseOf).join("\n");
  // A constant may have taken the place of its namespace, with a property of this name.
  const holder = parent.kind === "Item" ? counterpartOf(parent) : null;
  const value = holder?.isValue && !isNamespace(holder) && itemKind !== "Namespace" ? valueMeaningOf(item) : null;
  if (value) return readingOf(value) ?? "";
  const isConstEnum = itemKind === "Enum" && isConst(item);
  const [member] = isConstEnum ? enumMembersOf(item) : [];
  if (item.isValue && (!isConstEnum || member))
    return `void ${member ? enumMemberReference(member) : referenceTo(item)};`;
  if (type && isIdentifier(name)) return `type ${label} = ${type};`;
  if (parent.kind === "Item" && item.symbol.flags & SymbolFlags.Value && !isConstEnum)
    return `type ${label} = typeof ${typeReferenceTo(item)};`;
  if (parent.kind === "Item" || extension || item.isExportAssignment) return `import ${label} = ${referenceTo(item)};`;
  return `${setUpOf(parent)}import type { ${isIdentifier(name) ? name : quote(name)} as ${label} } from ${quote(specifierOf(item))};`;
}

export function itemWithStandIns(item: Item): string {
  const type = instanceTypeOf(item);
  return type ? `type ${localName(item, "Used")} = ${type};` : "";
}

export function itemInstanceUseOf(item: Item): string {
  const definition = definitionOf(item);
  return definition ? [readingOf(definition), writingOf(definition)].filter(Boolean).join("\n") : "";
}

/** Statements that add a member to an interface, and rely on it. */
export function augmentationOf(item: Item): string | null {
  if (!isAugmentable(item)) return null;
  return later(item, "augmentation", () => {
    const check = `type ${localName(item, "Added")} = ${instanceTypeOf(item)}["addedByUser"];`;
    return `${augmenting(item, "addedByUser?: string;", typeParameterListOf(item))}\n${check}`;
  });
}

/** Imports cannot be assigned to. A namespace's variables can, and so can globals. */
export function assignmentToVariable({ parent: item }: Value): string | null {
  if (item.itemKind !== "Variable" || isConst(item)) return null;
  const isInNamespace = nodesOf(item).some(
    (node) => node.parent.parent?.parent?.parent?.name?.kind === SyntaxKind.Identifier,
  );
  const whole = item.depth === 2 && !item.extension ? itemsByKey(entryOf(item)).get("default") : undefined;
  if (!(isInNamespace || item.extension?.kind === "global") || (whole && !whole.isExportAssignment)) return null;
  return `${whole ? referenceTo(whole) + accessor(item.name) : referenceTo(item)} = ${HOLE};`;
}

/** Of an enum that is exported only as a type, users reach a value through its type. */
export function enumMemberReference({ parent, symbol }: EnumMember): string {
  const type = (): string => `typeof ${typeReferenceTo(parent)}`;
  return (parent.isValue ? referenceTo(parent) : declared(parent, "object", "members", type)) + accessor(symbol.name);
}

export function enumMemberAsType({ parent, symbol }: EnumMember): string {
  const needsValue = parent.isValue && !(isIdentifier(symbol.name) && isIdentifier(parent.name));
  return needsValue
    ? `(typeof ${referenceTo(parent)})[${literalText(symbol.name)}]`
    : referenceTo(parent) + accessor(symbol.name);
}

export function memberUnionOf(item: Item): string {
  const whole = enumMembersOf(item).map(enumMemberAsType).join(" | ") || "never";
  if (!isLong(whole)) return whole;
  return abridgeable(item, "members", whole, () => {
    const [other, own] = [counterpartOf(item), new Set(enumMembersOf(item).map(enumValueOf))];
    const added = (other ? enumMembersOf(other) : []).map(enumValueOf).filter((each) => each && !own.has(each));
    return added.length > 0
      ? [added, added.slice(0, 1)].map((values) => `Exclude<${instanceTypeOf(item)}, ${values.join(" | ")}>`)
      : [];
  });
}
