import { all, type Type } from "../../../compiler/typescript.js";
import type { Question } from "../../types/answers.js";
import { leafOf, operandsOf } from "../../types/type-node.js";
import type { Version } from "../../types/version.js";
import { isThis } from "./details.js";
import type { Homes } from "./homes.js";

/** A union loses the names of its members' aliases, and may then unfold without end. Beyond this, only work is added. */
const MAX_TYPES = 1000;

/** Whether nothing that these types of the baseline lead to has changed. */
export function* askAreInert(baseline: Version, homes: Homes, types: readonly Type[]): Question<boolean> {
  const reached = new Set(types.filter((each) => !leafOf(each)));
  for (const type of reached) {
    const inner = yield* askInnerTypes(baseline, homes, type);
    if (!inner || reached.size > MAX_TYPES) return false;
    for (const each of inner) if (!leafOf(each)) reached.add(each);
  }
  return true;
}

/** Those that decide whether it is inert. Nothing where it is not, or may not be. */
function* askInnerTypes({ types }: Version, homes: Homes, type: Type): Question<readonly Type[] | undefined> {
  const [name] = yield* types.askNamesOf(type);
  if (name) return homes.leadsToChange(name.symbol) ? undefined : yield* types.askArgumentsUnder(type, name);
  if (type.isConditionalType()) return undefined;
  if (type.isMappedType()) {
    const template = yield* askTemplate(type);
    return template && [template.keys, template.value];
  }
  const node = yield* types.askNodeOf(type);
  return node.kind === "object" || (node.kind === "indexed" && isThis(node.object)) ? undefined : operandsOf(node);
}

/** What a mapped type makes each of its members from, such as `DeepPartial<Schema[Key]>`. */
export interface Template {
  parameter: Type;
  keys: Type;
  value: Type;
}

/** Nothing where it renames its keys. */
export function* askTemplate(type: Type): Question<Template | undefined> {
  if (!type.isMappedType()) return undefined;
  const [parameter, keys, value, renamed] = yield* all(
    type.getTypeParameter.gen(),
    type.getConstraintType.gen(),
    type.getTemplateType.gen(),
    type.getNameType.gen(),
  );
  return renamed ? undefined : { parameter, keys, value };
}
