import type { ListValueNode, ValueNode } from "graphql/language/ast.js";
import { QueryError } from "../errors.js";
import { positionOf } from "../syntax/parse-document.js";
import { readLiteral } from "../syntax/read-literal.js";
import { OPERATORS, type Operator } from "../values/operators.js";
import type { Dialect } from "./dialect.js";
import type { Literal, OperandName } from "./selection.js";

/** The `value` of a filter. For `one_of`, a list of constants is itself the one operand. */
export function readOperands(list: ListValueNode, operator: Operator, dialect: Dialect): (OperandName | Literal)[] {
  const operands = list.values.map((node) => readOperand(node, dialect));
  const values = operands.flatMap((operand) => (operand.kind === "literal" ? [operand.value] : []));
  const isFlatList = values.length > 0 && values.length === operands.length && !values.some(Array.isArray);
  return OPERATORS[operator].family === "one_of" && isFlatList
    ? [{ kind: "literal", value: values, position: positionOf(list) }]
    : operands;
}

function readOperand(node: ValueNode, { literals }: Dialect): OperandName | Literal {
  const position = positionOf(node);
  const text = node.kind === "StringValue" ? node.value : "";
  if (/^[$%][A-Za-z_]\w*$/.test(text)) {
    return { kind: text.startsWith("$") ? "variable" : "tag", name: text.slice(1), position };
  }
  if (/^[$%]/.test(text)) {
    const rule = "a name has ASCII letters, digits and underscores, and does not start with a digit";
    const help = literals ? `${rule}; pass a text that starts with ${text[0]} as an argument` : rule;
    throw new QueryError(`"${text}" is not a valid operand name`, position, help);
  }
  if (literals && !holdsNoConstant(node)) return { kind: "literal", value: readLiteral(node, QueryError), position };
  if (literals) {
    throw new QueryError(
      'a filter operand must be a constant, "$argument" or "%tag"',
      position,
      "put a name in quotes",
    );
  }
  const help = 'pass a constant as an argument, and write "$name" in quotes';
  throw new QueryError('a filter operand must be "$argument" or "%tag"', position, help);
}

function holdsNoConstant(node: ValueNode): boolean {
  if (node.kind === "ListValue") return node.values.some(holdsNoConstant);
  return node.kind === "Variable" || node.kind === "ObjectValue";
}
