import type { Type } from "../../compiler/typescript.js";
import { isVueComponent } from "../program/frameworks.js";
import type { TypeName } from "./type-names.js";
import type { Version } from "./version.js";

/** A Vue component's bindings, data, computed values and methods come before this position. */
const END_OF_INSTANCE = 5;

/** The type arguments that users depend on. A Vue component has the props of its instance for its first. */
export function comparedArgumentsOf(version: Version, type: Type, name: TypeName): readonly Type[] {
  const { types } = version;
  const all = types.argumentsUnder(type, name);
  const [construct] = isVueComponent(version, name.symbol) ? types.structureOf(type).constructs : [];
  const props =
    construct && types.structureOf(construct.returnType).properties.find(({ key }) => key.text === "$props");
  return props ? [props.type, ...all.slice(1, END_OF_INSTANCE)] : all;
}
