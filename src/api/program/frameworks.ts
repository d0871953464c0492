// What well-known types of dependencies mean. Components offer their props back, but users only pass them.
import type { TsSymbol } from "../../compiler/typescript.js";
import type { SyntaxNode } from "./nodes.js";
import type { Source } from "./source.js";

/** Of a generic's first argument: a value of the generic is `passed` values of it, or has one `held`. */
export type FirstArgument = "passed" | "held";

const FRAMEWORK = /^(@types\/react|react|preact|solid-js|svelte|vue|@vue\/runtime-(core|dom))$/;
const LIKE_REACT = /^(@types\/react|react|preact)$/;

const GENERICS: readonly [framework: RegExp, name: RegExp, FirstArgument][] = [
  [FRAMEWORK, /^(V?FC|(Function(al)?|VoidFunction|Pure|Svelte)?Component|Component(Type|Class))$/, "passed"],
  [LIKE_REACT, /^((Named|ForwardRef)?ExoticComponent|Provider|ComponentProps(With(out)?Ref)?)$/, "passed"],
  [LIKE_REACT, /^(Memo|Lazy)ExoticComponent$/, "held"],
  // A ref is handed its value, as a callback is.
  [LIKE_REACT, /^(Ref|RefAttributes|RefCallback|ForwardedRef|LegacyRef)$/, "passed"],
];

function lookUp(modules: readonly string[], name: string): FirstArgument | undefined {
  return GENERICS.find(([framework, names]) => modules.some((each) => framework.test(each)) && names.test(name))?.[2];
}

/** Undefined for any other generic. */
export function firstArgumentOf(source: Source, generic: TsSymbol): FirstArgument | undefined {
  const dependency = source.fileOf(generic)?.dependency;
  return dependency ? lookUp([dependency], generic.name) : undefined;
}

/** The same for a name that does not resolve, as where a peer's types are not installed. */
export function firstArgumentOfUnresolved({ loaded }: Source, name: SyntaxNode): FirstArgument | undefined {
  const file = loaded.files.at(name.getSourceFile().path);
  const lacking = loaded.unresolved.filter(({ from }) => from === file).map(({ specifier }) => specifier);
  return lookUp(lacking, name.getText().replace(/.*\./s, ""));
}

/** A generic whose arguments say how a component was defined. What users pass is worked out from several of them. */
interface Definer {
  /** The member of an instance that holds all that users pass. It stands in for the first argument. */
  propsMember: string;
  /** The arguments that describe the props. */
  propsAt: readonly number[];
  /** Users depend on this many arguments. */
  compared: number;
}

/** Vue has the props as declared and as resolved. Bindings, data, computed values and methods follow the first. */
const DEFINERS = new Map<string, Definer>([
  ["DefineComponent", { propsMember: "$props", propsAt: [0, 10], compared: 5 }],
]);

export function definerOf(source: Source, generic: TsSymbol): Definer | undefined {
  const definer = DEFINERS.get(generic.name);
  return definer && FRAMEWORK.test(source.fileOf(generic)?.dependency ?? "") ? definer : undefined;
}

/** Like `Partial`, it only makes an object of its argument's members and a few more. */
export function addsProps(source: Source, generic: TsSymbol): boolean {
  return generic.name === "PropsWithChildren" && LIKE_REACT.test(source.fileOf(generic)?.dependency ?? "");
}

/** These methods of Node's `EventEmitter` say nothing of its events that `on` and `emit` do not. */
export function listsEvents(source: Source, member: TsSymbol): boolean {
  return (
    /^(eventNames|listeners|rawListeners)$/.test(member.name) && source.fileOf(member)?.dependency === "@types/node"
  );
}

/** A type such as `ButtonProps`, in a package of components. */
export function isProps({ loaded }: Source, { name }: TsSymbol): boolean {
  return name.endsWith("Props") && loaded.imports.some(({ specifier }) => FRAMEWORK.test(specifier));
}
