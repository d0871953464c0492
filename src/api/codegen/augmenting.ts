import { SyntaxKind } from "../../compiler/typescript.js";
import { sharedItemOf } from "../diff/public-names.js";
import { nodesOf } from "../model/declarations.js";
import { isInterface } from "../model/items.js";
import { pathOf, specifierOf } from "../model/names.js";
import { entryOf, type Item, type TypeParameter } from "../model/place.js";
import { typeParametersOf } from "../model/type-parameters.js";
import type { SyntaxNode } from "../program/nodes.js";
import { quote } from "../program/syntax.js";
import { marker } from "./markers.js";

export function isAugmentable(item: Item): boolean {
  return isInterface(item) && !item.extension && !/default|\[/.test(pathOf(item));
}

/** A `declare module` that adds a member to an interface, whose type parameters it must repeat. */
export function augmenting(item: Item, member: string, typeParameters: string): string {
  const names = pathOf(item).split(".");
  const head = `interface ${names.pop()}${typeParameters} {\n${member}\n}`;
  const nested = names.reduceRight((inner, name) => `namespace ${name} {\n${inner}\n}`, head);
  return `declare module ${quote(specifierOf(item))} {\n${nested}\n}`;
}

/** For a constraint `keyof Registry`, where that is empty until users add to it: a key, with each type for its member. */
export function registeredKeysFor(parameter: TypeParameter): string[] {
  const { version } = parameter;
  const written = (nodesOf(parameter)[0] as { constraint?: SyntaxNode } | undefined)?.constraint;
  const operand = written?.kind === SyntaxKind.TypeOperator ? written.type : undefined;
  const symbol = operand && version.checker.getTypeAtLocation(operand).getSymbol();
  const item = symbol && sharedItemOf(entryOf(parameter), symbol, "type");
  if (!item || !isAugmentable(item) || typeParametersOf(item).length > 0) return [];
  return ["string", "any"].map((type) => {
    const text = augmenting(item, `registered: ${type};`, "");
    return `"registered"${marker(item, `registered ${type}`, "", () => ({ kind: "import", text }))}`;
  });
}
