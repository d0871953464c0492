import type { DirectiveNode, ValueNode } from "graphql/language/ast.js";
import { QueryError, suggestOrList } from "../errors.js";
import { positionOf } from "../syntax/parse-document.js";
import { isOperator, OPERATORS } from "../values/operators.js";
import type { Dialect } from "./dialect.js";
import { readOperands } from "./read-operands.js";
import type { Directive } from "./selection.js";

const ARGUMENTS: Record<Directive["kind"], string[]> = {
  filter: ["op", "value"],
  output: ["name"],
  tag: ["name"],
  optional: [],
  recurse: ["depth"],
  fold: [],
  transform: ["op"],
};

export function readDirective(node: DirectiveNode, dialect: Dialect): Directive {
  const kind = node.name.value;
  const position = positionOf(node);
  if (!isDirective(kind)) {
    const known = [...Object.keys(ARGUMENTS), ...(dialect.marks ?? [])];
    throw new QueryError(`unknown directive @${kind}`, position, suggestOrList(kind, known));
  }
  checkArgumentNames(node, ARGUMENTS[kind]);
  switch (kind) {
    case "filter":
      return readFilter(node, dialect);
    case "output":
    case "tag":
      return { kind, position, name: readName(node) };
    case "recurse":
      return { kind, position, depth: readDepth(required(node, "depth")) };
    case "transform": {
      const op = required(node, "op");
      const name = readString(op, "the operator");
      if (name !== "count")
        throw new QueryError(`unknown transform "${name}"`, positionOf(op), 'there is only "count"');
      return { kind, position };
    }
    default:
      return { kind, position };
  }
}

function isDirective(name: string): name is Directive["kind"] {
  return Object.hasOwn(ARGUMENTS, name);
}

function checkArgumentNames(node: DirectiveNode, known: string[]): void {
  const seen = new Set<string>();
  for (const given of node.arguments ?? []) {
    const name = given.name.value;
    if (!known.includes(name)) {
      const reason = `@${node.name.value} has no argument "${name}"`;
      throw new QueryError(reason, positionOf(given), suggestOrList(name, known));
    }
    if (seen.has(name)) throw new QueryError(`@${node.name.value} is given "${name}" twice`, positionOf(given));
    seen.add(name);
  }
}

function argument(node: DirectiveNode, name: string): ValueNode | undefined {
  return node.arguments?.find((given) => given.name.value === name)?.value;
}

function required(node: DirectiveNode, name: string): ValueNode {
  const value = argument(node, name);
  if (!value) throw new QueryError(`@${node.name.value} needs the argument "${name}"`, positionOf(node));
  return value;
}

function readString(node: ValueNode, what: string): string {
  if (node.kind !== "StringValue") throw new QueryError(`${what} must be a string in quotes`, positionOf(node));
  return node.value;
}

function readName(node: DirectiveNode): string | null {
  const value = argument(node, "name");
  if (!value) return null;
  const name = readString(value, "the name");
  if (/^\w+$/.test(name)) return name;
  const help = "use only ASCII letters, digits and underscores";
  throw new QueryError(`"${name}" is not a valid ${node.name.value} name`, positionOf(value), help);
}

function readDepth(node: ValueNode): number {
  const depth = node.kind === "IntValue" ? Number(node.value) : 0;
  if (depth >= 1 && Number.isSafeInteger(depth)) return depth;
  throw new QueryError("the depth of @recurse must be a whole number, at least 1", positionOf(node));
}

function readFilter(node: DirectiveNode, dialect: Dialect): Directive {
  const op = required(node, "op");
  const operator = readString(op, "the operator");
  if (!isOperator(operator)) {
    const help = suggestOrList(operator.replace(/^===?$/, "="), Object.keys(OPERATORS));
    throw new QueryError(`unknown filter operator "${operator}"`, positionOf(op), help);
  }
  const list = argument(node, "value");
  if (list && list.kind !== "ListValue") {
    const isConstant = dialect.literals && "value" in list;
    const example = list.kind === "StringValue" ? JSON.stringify(list.value) : isConstant ? list.value : '"$name"';
    throw new QueryError("the value of @filter must be a list", positionOf(list), `write value: [${example}]`);
  }
  const operands = list ? readOperands(list, operator, dialect) : [];
  const unary = OPERATORS[operator].family === "nullness";
  if (operands.length !== (unary ? 0 : 1)) {
    const reason = `operator "${operator}" takes ${unary ? "no" : "one"} operand, but has ${operands.length}`;
    const help = unary ? 'remove "value"' : 'write value: ["$argument"] or value: ["%tag"]';
    throw new QueryError(reason, positionOf(list ?? node), help);
  }
  return { kind: "filter", position: positionOf(node), operator, operand: operands[0] ?? null };
}
