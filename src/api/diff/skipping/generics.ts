import { type ast, SyntaxKind } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { namesUsedIn, type SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Entity, Scope } from "./entity.js";
import type { NameResolver } from "./name-resolver.js";
import { namesIn, type Route } from "./outline.js";
import { type ArgumentUse, Use, useOf } from "./use-of.js";

const named = (names: string, uses: Use[]): [string, Use[]][] => names.split(" ").map((name) => [name, uses]);

/** The standard library's generics that do more than wrap their arguments. */
export const LIBRARY_USES: ReadonlyMap<string, readonly Use[]> = new Map([
  ...named("Partial Required Readonly Pick Omit NonNullable", [Use.opened, Use.opened]),
  ...named("Capitalize Uncapitalize Lowercase Uppercase", [Use.opened]),
  ...named("Record", [Use.opened, Use.wrapped]),
  ...named("NoInfer", [Use.held]),
  ...named("Awaited Exclude Extract FlatArray InstanceType ReturnType", [Use.searched, Use.searched]),
  ...named("Parameters ConstructorParameters ThisParameterType OmitThisParameter", [Use.searched]),
]);

interface Parameter {
  readonly entity: Entity;
  readonly position: number;
  use: Use;
  /** The parameters that are passed on to this one. */
  readonly passers: Set<Parameter>;
}

/** Tells what one version's generics do with their arguments, through any generics that they pass them on to. */
export class Generics {
  readonly #resolver: NameResolver;
  readonly #unread: readonly ProgramFile[];
  readonly #parameters = new Map<Entity, Parameter[]>();
  readonly #pending = new Set<Parameter>();
  #unreadAliases: Set<string | undefined> | undefined;

  /** The resolver knows no globals or ambient modules of the `unread` files. */
  constructor(resolver: NameResolver, unread: readonly ProgramFile[]) {
    this.#resolver = resolver;
    this.#unread = unread;
  }

  useOfArgument(entity: Entity, position: number): Use {
    const parameter = this.#parameter(entity, position);
    // Uses only grow, so generics that pass arguments in a circle come to rest.
    for (const each of this.#pending) {
      this.#pending.delete(each);
      const use = this.#read(each);
      if (use <= each.use) continue;
      each.use = use;
      for (const passer of each.passers) this.#pending.add(passer);
    }
    return parameter.use;
  }

  /** For the generics that are named in a scope. */
  argumentUseIn(scope: Scope): ArgumentUse {
    return this.#argumentUse(scope, (entity, position) => this.useOfArgument(entity, position));
  }

  #argumentUse(scope: Scope, ask: (entity: Entity, position: number) => Use): ArgumentUse {
    const argumentUse: ArgumentUse = (user, position) => {
      // A default stands wherever its parameter does.
      if (position < 0) return usesOfParameter(user, withoutDefaults);
      const route = routeOf(user);
      const targets = this.#resolver.resolve(scope, route).filter(({ entity }) => !entity.isOpaque);
      if (targets.length === 0) return this.#useByName(route.names.at(-1) ?? "", position);
      return strongest(targets.map(({ entity }) => ask(entity, position)));
    };
    const withoutDefaults: ArgumentUse = (user, position) =>
      position < 0 ? Use.searched : argumentUse(user, position);
    return argumentUse;
  }

  #useByName(name: string, position: number): Use {
    this.#unreadAliases ??= new Set(
      this.#unread
        .filter(({ mayExtend }) => mayExtend)
        .flatMap(({ text }) => Array.from(text.matchAll(/\btype\s+([\w$]+)\s*</g), ([, alias]) => alias)),
    );
    return LIBRARY_USES.get(name)?.[position] ?? (this.#unreadAliases.has(name) ? Use.searched : Use.wrapped);
  }

  #parameter(entity: Entity, position: number): Parameter {
    const parameters = remember(this.#parameters, entity, () => []);
    if (!parameters[position]) {
      parameters[position] = { entity, position, use: Use.wrapped, passers: new Set() };
      this.#pending.add(parameters[position]);
    }
    return parameters[position];
  }

  #read(parameter: Parameter): Use {
    const ask = (entity: Entity, position: number): Use => {
      const next = this.#parameter(entity, position);
      next.passers.add(parameter);
      return next.use;
    };
    const uses = parameter.entity.parts.map(({ declaration: { node }, scope }) => {
      const declared = node.typeParameters?.[parameter.position];
      // `class A extends Base<T>` may pass `T` to the constructor of a constant.
      if (!declared)
        return node.kind === SyntaxKind.VariableDeclaration && parameter.entity.parts.length === 1
          ? Use.searched
          : Use.wrapped;
      return usesOfParameter(declared, this.#argumentUse(scope, ask));
    });
    return strongest(uses);
  }
}

function usesOfParameter({ name, parent }: SyntaxNode, argumentUse: ArgumentUse): Use {
  let most: Use = Use.wrapped;
  for (const each of namesUsedIn(parent, name?.text)) {
    most = strongest([most, useOf(each, parent, argumentUse).use]);
    if (most === Use.searched) break;
  }
  return most;
}

function strongest(uses: readonly Use[]): Use {
  return Math.max(Use.wrapped, ...uses) as Use;
}

function routeOf(user: SyntaxNode): Route {
  if (user.kind !== SyntaxKind.ImportType) {
    return { names: namesIn((user as ast.TypeReferenceNode).typeName ?? user.expression) };
  }
  const { argument, qualifier } = user as ast.ImportTypeNode;
  const specifier = ((argument as ast.LiteralTypeNode).literal as SyntaxNode).text;
  return { specifier, names: qualifier ? namesIn(qualifier) : [] };
}
