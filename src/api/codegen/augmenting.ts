import { isInterface } from "../model/items.js";
import { pathOf, specifierOf } from "../model/names.js";
import type { Item } from "../model/place.js";
import { typeParametersOf } from "../model/type-parameters.js";
import { quote } from "../program/syntax.js";
import { printerAt } from "./stand-ins.js";

export function isAugmentable(item: Item): boolean {
  return isInterface(item) && !item.extension && !/default|\[/.test(pathOf(item));
}

/** A `declare module` that adds a member to an interface. */
export function augmenting(item: Item, member: string): string {
  const names = pathOf(item).split(".");
  const head = printerAt(item).generic(
    typeParametersOf(item).map(({ type }) => type),
    (declaration) => `interface ${names.pop()}${declaration} {\n${member}\n}`,
  );
  const nested = names.reduceRight((inner, name) => `namespace ${name} {\n${inner}\n}`, head);
  return `declare module ${quote(specifierOf(item))} {\n${nested}\n}`;
}
