import { QueryError } from "../errors.js";
import type { FilterDirective, Literal, OperandName } from "../parse/selection.js";
import type { Filter, Operand } from "../plan/plan.js";
import { compileRegex } from "../values/compile-regex.js";
import type { Operator } from "../values/operators.js";
import { showValue } from "../values/show-value.js";
import { fitsType, intersectTypes, printType, type ValueType } from "../values/value-type.js";
import type { Draft, Subject } from "./draft.js";
import { operandType } from "./operand-type.js";
import { useTag } from "./tags.js";

/** Adds the filter to `filters`, once the rest of the query has been read: its tag may be written after it. */
export function planFilter(draft: Draft, subject: Subject, directive: FilterDirective, filters: Filter[]): void {
  const { operator, position, operand: given } = directive;
  const needed = operandType(subject, directive);
  const id = draft.pendingFilters.length;
  draft.pendingFilters.push(() => {
    const operand =
      given?.kind === "literal"
        ? literalOperand(given, needed, operator)
        : given &&
          (given.kind === "tag" ? tagOperand(draft, given, needed, subject) : variableOperand(draft, given, needed));
    filters.push({ id, position, field: subject.field, subject: subject.source, operator, operand });
  });
}

function literalOperand({ value, position }: Literal, needed: ValueType, operator: Operator): Operand {
  if (!fitsType(value, needed)) {
    const help = 'write a text in quotes, a number or a boolean without, and an argument as "$name"';
    throw new QueryError(`this filter needs ${printType(needed)}, but is given ${showValue(value)}`, position, help);
  }
  if ((operator === "regex" || operator === "not_regex") && !compileRegex(String(value))) {
    const help = "the syntax is JavaScript's, with each backslash doubled";
    throw new QueryError(`${showValue(value)} is not a valid regular expression`, position, help);
  }
  return { kind: "literal", value };
}

function tagOperand(draft: Draft, named: OperandName, needed: ValueType, user: Subject): Operand {
  const { type, source } = useTag(draft, named, user).subject;
  if (!intersectTypes(type, needed)) {
    const reason = `tag "${named.name}" has type ${printType(type)}, but this filter needs ${printType(needed)}`;
    throw new QueryError(reason, named.position);
  }
  return { kind: "tag", name: named.name, source };
}

function variableOperand(draft: Draft, { name, position }: OperandName, needed: ValueType): Operand {
  const earlier = draft.variables.get(name) ?? { name, type: needed, position };
  const type = intersectTypes(earlier.type, needed);
  if (!type) {
    const reason = `$${name} needs type ${printType(needed)} here, but ${printType(earlier.type)} earlier in the query`;
    throw new QueryError(reason, position, "use two arguments");
  }
  draft.variables.set(name, { ...earlier, type });
  return { kind: "variable", name };
}
