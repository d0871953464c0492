import type { Type } from "../../compiler/typescript.js";
import { definerOf } from "../program/frameworks.js";
import type { TypeName } from "./type-names.js";
import type { Version } from "./version.js";

/** The type arguments that users depend on. A defined component has the props of its instance for its first. */
export function comparedArgumentsOf(version: Version, type: Type, name: TypeName): readonly Type[] {
  const { types } = version;
  const [all, definer] = [types.argumentsUnder(type, name), definerOf(version, name.symbol)];
  if (!definer) return all;
  const [construct] = types.structureOf(type).constructs;
  const members = construct ? types.structureOf(construct.returnType).properties : [];
  const props = members.find(({ key }) => key.text === definer.propsMember);
  return props ? [props.type, ...all.slice(1, definer.compared)] : all;
}
