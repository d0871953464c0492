import type {
  DirectiveNode,
  DocumentNode,
  FieldNode,
  InlineFragmentNode,
  SelectionNode,
} from "graphql/language/ast.js";
import { didYouMean, QueryError } from "../errors.js";
import { parseBareFields, parseDocument, positionOf } from "../syntax/parse-document.js";
import { readLiteral } from "../syntax/read-literal.js";
import type { Dialect } from "./dialect.js";
import { readDirective } from "./read-directive.js";
import type { GivenParameter, Name, Selection } from "./selection.js";

/** The query's starting edge, checked for everything that needs no schema. */
export function parseQuery(text: string, dialect: Dialect = {}): Selection {
  const { start: name } = dialect;
  const body = name === undefined ? undefined : parseBareFields(text, QueryError);
  if (name === undefined || !body?.[0]) return readSelection(startingEdge(parseDocument(text, QueryError)), dialect);
  const position = positionOf(body[0]);
  return { name, alias: null, position, parameters: [], directives: [], ...readBody(body, [], dialect) };
}

function startingEdge(document: DocumentNode): FieldNode {
  const fragment = document.definitions.find(({ kind }) => kind === "FragmentDefinition");
  if (fragment) throw namedFragmentError(positionOf(fragment));
  const [query, second] = document.definitions;
  if (query?.kind !== "OperationDefinition" || query.operation !== "query") {
    throw new QueryError("this is not a query", positionOf(query ?? document), "write { StartingEdge { ... } }");
  }
  if (second) throw new QueryError("there is more text after the query", positionOf(second));
  const variable = query.variableDefinitions?.[0];
  if (variable) {
    throw new QueryError("variables are not declared", positionOf(variable), "remove this: their types are inferred");
  }
  const directive = query.directives?.[0];
  if (directive) throw new QueryError(`@${directive.name.value} must be on a field`, positionOf(directive));
  const [start, sibling] = query.selectionSet.selections;
  if (sibling) throw new QueryError("a query has only one starting edge", positionOf(sibling));
  if (start?.kind !== "Field") throw new QueryError("a query starts with an edge", positionOf(start ?? query));
  return start;
}

function readSelection(node: FieldNode, dialect: Dialect): Selection {
  const directives = node.directives ?? [];
  return {
    name: node.name.value,
    alias: node.alias?.value ?? null,
    position: positionOf(node.name),
    parameters: readParameters(node),
    directives: directives.filter((each) => !isMark(each, dialect)).map((each) => readDirective(each, dialect)),
    ...readBody(node.selectionSet?.selections ?? [], directives, dialect),
  };
}

function readBody(
  body: readonly SelectionNode[],
  onField: readonly DirectiveNode[],
  dialect: Dialect,
): Pick<Selection, "marks" | "coercion" | "children"> {
  const fragment = findCoercion(body, dialect);
  const condition = fragment?.typeCondition;
  return {
    marks: [...onField, ...(fragment?.directives ?? [])].filter((each) => isMark(each, dialect)).map(readMark),
    coercion: condition ? { name: condition.name.value, position: positionOf(condition) } : null,
    children: (fragment?.selectionSet.selections ?? body).map((child) => {
      if (child.kind === "Field") return readSelection(child, dialect);
      if (child.kind === "FragmentSpread") throw namedFragmentError(positionOf(child));
      throw new QueryError("a type coercion cannot hold another", positionOf(child), "coerce once, to the final type");
    }),
  };
}

function isMark({ name }: DirectiveNode, { marks = [] }: Dialect): boolean {
  return marks.includes(name.value);
}

function readMark(node: DirectiveNode): Name {
  const [given] = node.arguments ?? [];
  if (given) throw new QueryError(`@${node.name.value} takes no arguments`, positionOf(given), "remove them");
  return { name: node.name.value, position: positionOf(node) };
}

function findCoercion(body: readonly SelectionNode[], dialect: Dialect): InlineFragmentNode | undefined {
  const fragment = body.find((child): child is InlineFragmentNode => child.kind === "InlineFragment");
  if (!fragment) return undefined;
  const sibling = body.find((child) => child !== fragment);
  if (sibling) {
    const help = "move the other fields inside the coercion";
    throw new QueryError("a type coercion must be alone in its braces", positionOf(sibling), help);
  }
  const directive = fragment.directives?.find((each) => !isMark(each, dialect));
  if (directive) {
    const { value: name } = directive.name;
    const help = didYouMean(name, dialect.marks ?? []);
    throw new QueryError(`@${name} cannot be on a type coercion`, positionOf(directive), help);
  }
  return fragment;
}

function readParameters(node: FieldNode): GivenParameter[] {
  const parameters: GivenParameter[] = [];
  for (const given of node.arguments ?? []) {
    const name = given.name.value;
    if (parameters.some((earlier) => earlier.name === name)) {
      throw new QueryError(`parameter "${name}" is given twice`, positionOf(given));
    }
    parameters.push({ name, position: positionOf(given), value: readLiteral(given.value, QueryError) });
  }
  return parameters;
}

function namedFragmentError(position: Selection["position"]): QueryError {
  return new QueryError("named fragments are not supported", position, 'write the fields in place, or "... on Type"');
}
