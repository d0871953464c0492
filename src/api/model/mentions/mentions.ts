import { SyntaxKind } from "../../../compiler/typescript.js";
import { lazy } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import { isAny } from "../../types/type-node.js";
import { childrenOf } from "../children.js";
import { originOf } from "../declaration.js";
import { nodesOf } from "../declarations.js";
import { furtherShapesIn } from "../further-shapes.js";
import { indexSignaturesOf, membersOf } from "../members.js";
import { numbered } from "../numbered.js";
import { isTyped, type Mention, newPlace, type Place, type Typed } from "../place.js";
import { shapesIn } from "../shapes.js";
import { signaturesOf } from "../signatures.js";
import { typeOf } from "../typed.js";
import { findWritten } from "./find-written.js";
import { readInferred, type Written } from "./read-node.js";

type List = (place: Place) => Mention[];

function list(name: string, find: (place: Place) => Written[]): List {
  const listedBy: List = lazy((place: Place) => {
    const distinct = numbered();
    return withResolvedAny(place, find(place)).map((each) => {
      const origin = each.declaration ? originOf(each.declaration) : "";
      const step = distinct(`${name} ${each.form} ${origin} ${each.name}`);
      return newPlace("Mention", place, { ...each, step, listedBy });
    });
  });
  return listedBy;
}

export const mentionsOf = list("mention", (place) => findAll(place, false));

export const reachableMentionsOf = list("reachable", (place) => findAll(place, true));

/** Those that no place inside it has. */
export const ownMentionsOf = list("own", (place) => {
  const { version } = place;
  if (place.kind === "TypeParameter")
    return findWritten(version, rootsOf(place), { throughExports: false, isLeftOut: () => false });
  if (!isTyped(place)) return [];
  if (place.kind === "Value" && place.parent.itemKind !== "Variable") return [];
  if (place.kind === "Member" && place.facts.isMethod) return [];
  // A type guard's is its predicate's.
  if (place.kind === "Result" && nodesOf(place)[0]?.kind === SyntaxKind.TypePredicate) return [];
  const roots = place.kind === "Definition" ? rootsOf(place).flatMap(headOf) : rootsOf(place);
  const isLeftOut = (node: SyntaxNode): boolean => placedNodesOf(place).has(node);
  const found = findWritten(
    version,
    roots.filter((root) => !isFunctionType(root) || !isLeftOut(root)),
    { throughExports: false, isLeftOut },
  );
  return [...found, ...unwrittenResultOf(place)];
});

function findAll(place: Place, throughExports: boolean): Written[] {
  const found = findWritten(place.version, rootsOf(place), { throughExports, isLeftOut: () => false });
  return [...found, ...unwrittenResultOf(place)];
}

/** Its declarations in the package. What has none of its own stands for what it holds. */
function rootsOf(place: Place): SyntaxNode[] {
  const holds =
    place.kind === "EntryPoint" || (nodesOf(place).length === 0 && (place.kind === "Shape" || place.kind === "Item"));
  const { files } = place.version.loaded;
  const isOwn = (node: SyntaxNode): boolean => files.at(node.getSourceFile().fileName)?.dependency === null;
  return [...new Set(holds ? childrenOf(place).flatMap(rootsOf) : nodesOf(place))].filter(isOwn);
}

/** What a definition says besides its members and its type parameters. */
function headOf(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.kind === SyntaxKind.TypeAliasDeclaration) return node.type ? [node.type] : [];
  return (node as SyntaxNode & { heritageClauses?: readonly SyntaxNode[] }).heritageClauses ?? [];
}

const isFunctionType = ({ kind }: SyntaxNode): boolean =>
  kind === SyntaxKind.FunctionType || kind === SyntaxKind.ConstructorType;

/** The declarations of the members and signatures of its shapes. */
const placedNodesOf = lazy(
  (place: Typed): ReadonlySet<SyntaxNode> =>
    new Set(
      [...shapesIn(place), ...furtherShapesIn(place)]
        .filter(({ part }) => !part.isForeign)
        .flatMap((shape) =>
          [...membersOf(shape), ...signaturesOf(shape), ...indexSignaturesOf(shape)].flatMap(nodesOf),
        ),
    ),
);

function unwrittenResultOf(place: Place): Written[] {
  const node = place.kind === "Result" && nodesOf(place).length === 0 ? rootsOf(place.parent)[0] : undefined;
  return node && place.kind === "Result" ? readInferred(place.version, typeOf(place), node) : [];
}

/** `ReturnType<typeof JSON.parse>` is `any` without saying so. What a type argument makes so is the argument's mention. */
function withResolvedAny(place: Place, found: Written[]): Written[] {
  const [first] = found;
  const isExplained = found.some(
    ({ form, name }) => form === "type_parameter" || (form === "keyword" && name === "any"),
  );
  if (!first || isExplained || !isTyped(place) || !isAny(typeOf(place))) return found;
  return [...found, { form: "keyword", name: "any", declaration: null, node: first.node }];
}
