// The types of UI components offer their props back, as `defaultProps` or on an instance, but users only pass them.
import type { TsSymbol } from "../../compiler/typescript.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { Version } from "../types/version.js";
import { COVARIANT, type Flow } from "./mention.js";

const FRAMEWORK = /^(@types\/react|react|preact|solid-js|svelte|vue|@vue\/runtime-(core|dom))$/;
const TAKES_PROPS =
  /^(V?FC|(Function(al)?|VoidFunction|Pure|Define|Svelte|(Named|ForwardRef)?Exotic)?Component|Component(Type|Class))$/;
const WRAPS_COMPONENT = /^(Memo|Lazy)ExoticComponent$/;

const PASSED: Flow = { along: false, against: true, whole: true };

function flowByName(name: string, index: number): Flow | undefined {
  if (index > 0) return undefined;
  return TAKES_PROPS.test(name) ? PASSED : WRAPS_COMPONENT.test(name) ? COVARIANT : undefined;
}

/** Undefined for any generic that is not a framework's type of components. */
export function componentFlowOf(version: Version, generic: TsSymbol, index: number): Flow | undefined {
  return FRAMEWORK.test(version.fileOf(generic)?.dependency ?? "") ? flowByName(generic.name, index) : undefined;
}

/** The same for a name that does not resolve, as where a peer's types are not installed. */
export function unresolvedComponentFlowOf({ loaded }: Version, name: SyntaxNode, index: number): Flow | undefined {
  const file = loaded.files.at(name.getSourceFile().path);
  const lacksFramework = loaded.unresolved.some(({ from, specifier }) => from === file && FRAMEWORK.test(specifier));
  return lacksFramework ? flowByName(name.getText().replace(/.*\./s, ""), index) : undefined;
}
