import { type ast, getJSDocCommentsAndTags, SyntaxKind } from "../../../compiler/typescript.js";
import { lazy } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import { nodesOf } from "../declarations.js";
import { aliasNodesOf } from "../items.js";
import type { EntryPoint, Place } from "../place.js";
import { itemOf } from "../shapes.js";
import { typeParameterNameOf } from "../type-parameters.js";
import { type Comment, readComment, type WrittenTag } from "./read-comment.js";

const FILE_TAGS = ["packageDocumentation", "module"];
const isOfFile = ({ tags }: Comment): boolean => tags.some(({ name }) => FILE_TAGS.includes(name));

/** Its JSDoc comments. A tag about it in its owner's comment counts as one, with the tag's text as the summary. */
export const commentsOf: (place: Place) => Comment[] = lazy((place: Place) => {
  const own = (): Comment[] => nodesOf(place).flatMap(commentsOn);
  const told = (names: readonly string[], subject: string | null): Comment[] =>
    commentsOf(place.parent as Place)
      .flatMap(({ tags }) => tags)
      .filter((tag: WrittenTag) => names.includes(tag.name) && tag.subject === subject)
      .map((tag) => ({ summary: tag.text, tags: [tag] }));
  switch (place.kind) {
    case "EntryPoint":
      return place.ambient ? nodesOf(place).flatMap(({ parent }) => commentsOn(parent)) : fileCommentsOf(place);
    case "Item": {
      // Others may declare a global too, and their words are not the package's.
      const declarations = place.extension ? nodesOf(place).slice(0, 1) : nodesOf(place);
      const nodes = new Set([...aliasNodesOf(place), ...declarations]);
      return [...nodes].flatMap(commentsOn).filter((comment) => !isOfFile(comment));
    }
    case "Shape":
      return itemOf(place) ? [] : own();
    case "Signature":
      // `onDone: (code: number) => void` is documented at the property.
      return nodesOf(place).flatMap((node) => commentsOn(node.kind === SyntaxKind.FunctionType ? node.parent : node));
    case "Parameter":
      return [...own(), ...told(["param", "arg", "argument"], place.facts.name)];
    case "TypeParameter":
      return [...own(), ...told(["template", "typeParam"], typeParameterNameOf(place))];
    case "Result":
      return told(["returns", "return"], null);
    case "EnumMember":
    case "Member":
    case "IndexSignature":
      return own();
    default:
      return [];
  }
});

function commentsOn(node: SyntaxNode): Comment[] {
  const statement =
    node.kind === SyntaxKind.ExportSpecifier
      ? [node.parent.parent]
      : node.kind === SyntaxKind.NamespaceExport
        ? [node.parent]
        : [];
  return [node, ...statement]
    .flatMap((host) => getJSDocCommentsAndTags(host))
    .flatMap((each) => (each.kind === SyntaxKind.JSDoc ? readComment(each as ast.JSDoc) : []));
}

function fileCommentsOf({ version, resolved: { typesFile } }: EntryPoint): Comment[] {
  const first = typesFile === null ? undefined : version.loaded.files.at(typesFile)?.tree.statements[0];
  return (first?.jsDoc ?? []).map((each) => readComment(each as ast.JSDoc)).filter(isOfFile);
}
