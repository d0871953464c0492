import type {
  AnyNode,
  AssignmentExpression,
  CallExpression,
  Class,
  Identifier,
  ObjectExpression,
  Program,
} from "acorn";
import { childrenOf, isFunction, keyOf, textOf } from "../syntax-tree.js";
import { callHelper, helperNameOf } from "./helper-calls.js";
import { copyInto, either, holderOf, letGo, newValue, type Scope, truthOf, unknown, type Value } from "./values.js";

/** What a file does with the means of CommonJS when it is loaded. */
export interface Loading {
  /** Where the specifiers start of the calls of `require` that are sure to run, and that nothing catches. */
  required: ReadonlySet<number>;
  /** `module.exports` at the end. */
  exports: Value;
  /** In an ES module, where code that is sure to run names one of `COMMONJS_NAMES`, and the trace saw it declared nowhere. */
  unbound: readonly Identifier[];
}

export const COMMONJS_NAMES: readonly string[] = ["require", "module", "exports", "__dirname", "__filename"];

/** Nothing where the code nests deeper than the stack allows. */
export function traceLoading(tree: Program, text: string): Loading | undefined {
  try {
    return new Trace(text).run(tree);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * Follows the statements at the top of a file in order, and those of wrappers that are called on the spot, as UMD's
 * are. An object that gets into the hands of any other code is open from then on.
 */
class Trace {
  readonly #text: string;
  readonly #required = new Set<number>();
  readonly #unbound: Identifier[] = [];
  readonly #require = unknown({ type: "function" });
  readonly #module = unknown({ type: "object" });
  /** The functions that were not followed. */
  readonly #skipped = new Map<AnyNode, Scope>();
  /** Those of them that other code was handed, and may have called at once. */
  readonly #callbacks = new Set<AnyNode>();
  readonly #entered = new Set<AnyNode>();
  readonly #passed = new Set<Value>();
  #exports = newValue({ type: "object" });
  /** Whether the code at hand is sure to run, outside any `try`. */
  #isCertain = true;
  /** What the function at hand may have returned so far. */
  #results: Value[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  run(tree: Program): Loading {
    const ofCommonJs = { require: this.#require, module: this.#module, exports: this.#exports, this: this.#exports };
    const given: Record<string, Value> = tree.sourceType === "module" ? {} : ofCommonJs;
    const absent = ["define", "undefined"].map((name) => [name, unknown({ type: "undefined" })] as const);
    this.#block(tree.body, {
      names: new Map([...Object.entries(given), ...absent]),
      outer: undefined,
      isFunction: true,
    });
    for (const [node, scope] of this.#skipped) this.#allowFor(node, scope);
    return { required: this.#required, exports: this.#exports, unbound: this.#unbound };
  }

  /** A function that was not followed may still be called, and write to the objects that it names. */
  #allowFor(node: AnyNode, scope: Scope): void {
    const { start, end } = node;
    const writes =
      /(?<![\w$])([\w$]+|module\.exports)\s*(?:\[[^\]\n]*\]|\.[\w$]+)\s*=(?!=)|\(\s*([\w$]+|module\.exports)\s*,|(module\.exports)\s*=(?!=)/g;
    for (const [, written, passed, replaced] of this.#text.slice(start, end).matchAll(writes)) {
      const name = written ?? passed ?? replaced ?? "";
      const value = name === "module.exports" ? this.#exports : holderOf(scope, name)?.names.get(name);
      if (value && name !== "this" && (!value.isListed || this.#callbacks.has(node))) value.isOpen = true;
      if (replaced) this.#exports.callable ||= undefined;
    }
  }

  #block(statements: readonly AnyNode[], scope: Scope): void {
    for (const each of statements) {
      if (each.type === "FunctionDeclaration" && each.id) scope.names.set(each.id.name, this.#closure(each, scope));
    }
    for (const each of statements) {
      this.#evaluate(each, scope);
      // What follows a `return` in a branch may not run.
      if (this.#results.length > 0) this.#isCertain = false;
      if (each.type === "ReturnStatement") break;
    }
  }

  #perhaps<T>(work: () => T): T {
    const was = this.#isCertain;
    this.#isCertain = false;
    const result = work();
    this.#isCertain = was;
    return result;
  }

  #closure(node: AnyNode, scope: Scope): Value {
    this.#skipped.set(node, scope);
    return newValue({ callable: true, type: "function", closure: { node, scope } });
  }

  #evaluate(node: AnyNode, scope: Scope): Value {
    const evaluate = (inner: AnyNode | null | undefined): Value => (inner ? this.#evaluate(inner, scope) : unknown());
    switch (node.type) {
      case "Identifier":
      case "ThisExpression": {
        const name = node.type === "Identifier" ? node.name : "this";
        const value = holderOf(scope, name)?.names.get(name);
        if (!value && this.#isCertain && COMMONJS_NAMES.includes(name)) this.#unbound.push(node as Identifier);
        return value ?? unknown();
      }
      case "Literal":
        return unknown({
          callable: false,
          constant: textOf(node) ?? (node.raw === "null" ? null : node.raw === "0" ? false : undefined),
        });
      case "FunctionDeclaration":
        return unknown();
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.#closure(node, scope);
      case "ClassDeclaration":
      case "ClassExpression":
        return this.#class(node, scope);
      case "ObjectExpression":
        return this.#object(node, scope);
      case "MemberExpression": {
        const [object, key] = [evaluate(node.object), keyOf(node.property, node.computed)];
        if (node.computed) evaluate(node.property);
        if (object === this.#module && key === "exports") return this.#exports;
        return object.properties.get(key ?? "")?.value ?? unknown();
      }
      case "AssignmentExpression":
        return this.#assign(node, scope);
      case "CallExpression":
        return this.#call(node, scope);
      case "VariableDeclaration": {
        let holder = scope;
        while (node.kind === "var" && !holder.isFunction) holder = holder.outer as Scope;
        for (const { id, init } of node.declarations) {
          const value = evaluate(init);
          if (id.type === "Identifier" && (init || !holder.names.has(id.name))) holder.names.set(id.name, value);
        }
        return unknown();
      }
      case "BlockStatement":
        this.#block(node.body, { names: new Map(), outer: scope, isFunction: false });
        return unknown();
      case "ExpressionStatement":
        return evaluate(node.expression);
      case "SequenceExpression":
        return node.expressions.map(evaluate).at(-1) as Value;
      case "ReturnStatement":
        this.#results.push(evaluate(node.argument));
        return unknown();
      case "UnaryExpression": {
        const isProbe = node.operator === "typeof" && node.argument.type === "Identifier";
        const operand = isProbe ? this.#perhaps(() => evaluate(node.argument)) : evaluate(node.argument);
        const truth = truthOf(operand);
        if (node.operator === "typeof") return unknown({ constant: operand.type });
        return unknown({ constant: node.operator === "!" && truth !== undefined ? !truth : undefined });
      }
      case "BinaryExpression": {
        const [left, right] = [evaluate(node.left).constant, evaluate(node.right).constant];
        const isKnown = typeof left === "string" && typeof right === "string" && /^[!=]==?$/.test(node.operator);
        return unknown({ constant: isKnown ? (left === right) === node.operator.startsWith("=") : undefined });
      }
      case "LogicalExpression": {
        const left = evaluate(node.left);
        const truth = node.operator === "??" ? undefined : truthOf(left);
        if (truth === undefined)
          return either(
            left,
            this.#perhaps(() => evaluate(node.right)),
          );
        return truth === (node.operator === "&&") ? evaluate(node.right) : left;
      }
      case "IfStatement":
      case "ConditionalExpression": {
        const truth = truthOf(evaluate(node.test));
        if (truth !== undefined) return evaluate(truth ? node.consequent : node.alternate);
        const [yes, no] = this.#perhaps(() => [evaluate(node.consequent), evaluate(node.alternate)] as const);
        return node.type === "IfStatement" ? unknown() : either(yes, no);
      }
      default: {
        const parts = (): Value[] => childrenOf(node).map(evaluate);
        const values = /Statement$|^Chain/.test(node.type) ? this.#perhaps(parts) : parts();
        if (node.type === "NewExpression" || node.type === "ArrayExpression")
          letGo(values.slice(node.type === "NewExpression" ? 1 : 0));
        return unknown();
      }
    }
  }

  #class(node: Class & AnyNode, scope: Scope): Value {
    const value = newValue({ callable: true, type: "function", isOpen: Boolean(node.superClass) });
    if (node.superClass) this.#evaluate(node.superClass, scope);
    this.#skipped.set(node.body, scope);
    for (const member of node.body.body) {
      const key = member.type === "StaticBlock" ? undefined : keyOf(member.key, member.computed);
      if (member.type !== "StaticBlock" && (!member.static || member.key.type === "PrivateIdentifier")) continue;
      if (key === undefined) value.isOpen = true;
      else value.properties.set(key, { value: unknown(), at: "key" in member ? member.key : member });
    }
    if (node.type === "ClassDeclaration" && node.id) scope.names.set(node.id.name, value);
    return value;
  }

  #object({ properties }: ObjectExpression, scope: Scope): Value {
    const object = newValue({ type: "object" });
    for (const property of properties) {
      if (property.type === "SpreadElement") {
        copyInto(object, this.#evaluate(property.argument, scope));
        continue;
      }
      const [key, value] = [keyOf(property.key, property.computed), this.#evaluate(property.value, scope)];
      if (key === "__proto__") object.isOpen ||= value.constant !== null;
      else if (key === undefined) object.isOpen = true;
      else object.properties.set(key, { value: property.kind === "init" ? value : unknown(), at: property.key });
    }
    return object;
  }

  #assign({ left, operator, right }: AssignmentExpression, scope: Scope): Value {
    const object = left.type === "MemberExpression" ? this.#evaluate(left.object, scope) : undefined;
    const evaluate = (): Value => this.#evaluate(right, scope);
    const value = operator === "=" ? evaluate() : either(unknown(), this.#perhaps(evaluate));
    if (left.type === "Identifier") {
      const { names } = holderOf(scope, left.name) ?? scope;
      names.set(left.name, this.#isCertain ? value : either(names.get(left.name) ?? unknown(), value));
    }
    if (!object || left.type !== "MemberExpression") return value;
    const key = keyOf(left.property, left.computed);
    if (object === this.#module && key === "exports") {
      this.#exports = this.#isCertain ? value : either(this.#exports, value);
    } else if (key === undefined || key === "__proto__") object.isOpen = true;
    else object.properties.set(key, { value, at: left.property });
    return value;
  }

  #call(node: CallExpression, scope: Scope): Value {
    const { callee } = node;
    const receiver = callee.type === "MemberExpression" ? this.#evaluate(callee.object, scope) : undefined;
    const target = receiver ?? this.#evaluate(callee, scope);
    const name =
      (callee.type === "MemberExpression" ? keyOf(callee.property, callee.computed) : keyOf(callee, false)) ?? "";
    const [first] = node.arguments;
    const specifier = target === this.#require && !receiver ? textOf(first) : undefined;
    if (first && specifier !== undefined) {
      if (this.#isCertain) this.#required.add(first.start + 1);
      return newValue({ spreads: [specifier], callable: "required" });
    }
    if (name === "createRequire" && first && this.#text.slice(first.start, first.end) === "import.meta.url")
      return this.#require;
    const args = node.arguments.map((each) => this.#evaluate(each, scope));
    const head = callee.type === "MemberExpression" ? callee.object : callee;
    const isWrapper =
      (isFunction(head) || this.#passed.has(target) || args.includes(this.#exports)) && (!receiver || name === "call");
    const code = (receiver ? receiver.properties.get(name)?.value : target)?.closure?.node;
    const helper = code && args.length > 0 ? helperNameOf(this.#text.slice(code.start, code.end)) : undefined;
    const [self, ...rest] = receiver ? args : [unknown(), ...args];
    const known = isWrapper && this.#passed.has(target) ? undefined : callHelper(helper ?? name, args, node);
    const result = known ?? (isWrapper ? this.#enter(target, self ?? unknown(), rest) : undefined);
    if (result) return result;
    letGo(args);
    for (const { closure } of args) if (closure) this.#callbacks.add(closure.node);
    if (receiver) receiver.isOpen = true;
    if (args.includes(this.#module)) this.#exports = either(this.#exports, unknown());
    return unknown();
  }

  /** Each function is entered once at most, so the trace takes time in proportion to the text. */
  #enter({ closure }: Value, self: Value, args: readonly Value[]): Value | undefined {
    const node = closure?.node;
    if (!closure || !node || !isFunction(node) || node.async || node.generator || this.#entered.has(node))
      return undefined;
    this.#entered.add(node);
    this.#skipped.delete(node);
    const scope: Scope = { names: new Map(), outer: closure.scope, isFunction: true };
    if (node.type !== "ArrowFunctionExpression") scope.names.set("this", self);
    for (const [index, parameter] of node.params.entries()) {
      const value = args[index] ?? unknown();
      if (parameter.type === "Identifier") scope.names.set(parameter.name, value);
      if (value.closure) this.#passed.add(value);
      // It may be the helper for an `export *`.
      value.isListed = false;
    }
    const [outer, wasCertain] = [this.#results, this.#isCertain];
    this.#results = [];
    if (node.body.type === "BlockStatement") this.#block(node.body.body, scope);
    else this.#results.push(this.#evaluate(node.body, scope));
    const result = this.#results.length > 0 ? this.#results.reduce(either) : unknown();
    [this.#results, this.#isCertain] = [outer, wasCertain];
    return result;
  }
}
