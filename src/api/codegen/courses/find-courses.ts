// Goes down both versions of a generic type side by side, to the branches that differ.

import { type TsTypeParameter, type Type, TypeFlags } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { labelsAt } from "../../diff/canonical.js";
import { formOptionsAt } from "../../diff/pairing/numbering.js";
import { labelOf } from "../../diff/sameness/details.js";
import { identityOf, keyOfHandle, type SyntaxNode } from "../../program/nodes.js";
import { codeOf } from "../../program/type-syntax.js";
import { canonicalType } from "../../types/canonical-printer.js";
import { typesInSignature } from "../../types/parting.js";
import { TypeTooLarge } from "../../types/print-bounds.js";
import { isOpaque } from "../../types/type-names.js";
import { isAny, leafOf, type NodeOf, operandsOf } from "../../types/type-node.js";
import type { Scope } from "../../types/type-printer.js";
import { hasLostAny } from "../any-readings.js";
import { MAX_VISITED } from "../search-branches.js";
import type { Subject } from "../subject.js";
import { type Course, isOpen } from "./course.js";

/** Generics that hand their arguments on and on make parts of any size. The search ends at a larger one, and the report says so. */
const MAX_PARTS = 10_000;

const SORTS = TypeFlags.Object | TypeFlags.Intersection | TypeFlags.Instantiable;

/** A part of one version's type. */
interface Part extends Subject {
  scope: Scope;
}

/** A part, and what the other version has in its place. */
interface Position {
  own: Part;
  other: Part;
  course: Course;
  /** The declarations that it lies in. */
  inside: readonly string[];
  /** Whether the other version tests for something else on the way. */
  hasParted: boolean;
}

/** What a position holds. `ends` are courses that tell the versions apart whatever lies further on. */
interface Contents {
  inner: Position[];
  ends?: Course[];
  /** Whether the first of those meets a test that has lost an `any`. */
  losesAny?: boolean;
}

interface Courses {
  courses: Course[];
  /** Those to an `any` of the baseline, in a branch or a test, which fits whatever has taken its place. */
  toAny: Course[];
  isComplete: boolean;
}

/** The courses to what differs. The second version gives only those that the first lacks. */
export function findCourses(baseline: Subject, current: Subject): Courses {
  const topOf = (subject: Subject): Part => ({ ...subject, scope: labelsAt(subject.side) });
  const [courses, toAny] = [new Set<Course>(), new Map<string, Course>()];
  let isComplete = true;
  for (const [own, other] of [
    [baseline, current],
    [current, baseline],
  ] as const) {
    const pending: Position[] = [{ own: topOf(own), other: topOf(other), course: [], inside: [], hasParted: false }];
    const opened = new Set<Type>();
    for (const position of pending) {
      const { type } = position.own;
      const isNew = !leafOf(type) && !opened.has(type);
      const found = isNew && opened.size < MAX_VISITED && opened.add(type) && differingIn(position, type === own.type);
      if (isNew && !found) isComplete = false;
      const { inner: differing, ends = [], losesAny }: Contents = found || { inner: [] };
      pending.push(...differing);
      for (const course of ends) courses.add(course);
      if (differing.length === 0 && (own === baseline || position.hasParted)) courses.add(position.course);
      const course = losesAny ? ends[0] : isAny(type) && !position.hasParted ? position.course : undefined;
      if (course && own === baseline) remember(toAny, branchAtEndOf(course), () => course);
    }
  }
  const shortest = new Map<string, Course>();
  for (const course of courses) remember(shortest, branchAtEndOf(course), () => course);
  shortest.delete("");
  return {
    courses: [...shortest.values()],
    toAny: [...toAny.values()],
    isComplete,
  };
}

/** Nothing where a part is too large to compare. */
function differingIn(position: Position, isTop: boolean): Contents | undefined {
  try {
    const contents = open(position, isTop);
    return { ...contents, inner: contents.inner.filter((each) => !areAlike(each.own, each.other)) };
  } catch (error) {
    if (error instanceof TypeTooLarge) return undefined;
    throw error;
  }
}

/** The branch, as it is written, that a course ends in. A helper's branches are written by whoever uses it. */
function branchAtEndOf(course: Course): string {
  const turns = course.filter((turn) => turn.kind !== "entered");
  const from = turns.findLastIndex(({ node, side }) => side === turns[0]?.side && !isHelper(node));
  const keyOf = ({ kind, node, side }: (typeof turns)[number]): string =>
    `${side.version.side} ${keyOfHandle(node.declaration)} ${kind}`;
  const keys = turns.slice(Math.max(0, from)).map(keyOf);
  return keys.length > 0 ? `${keys} ${course.at(-1)?.kind === "entered"}` : "";
}

function formOf({ side, type, scope }: Part): string {
  return canonicalType(side.version, type, { ...formOptionsAt(side), scope, maxParts: MAX_PARTS });
}

/** The arguments of a generic can grow with each one that it hands them to, so forms are printed only where they must be. */
function areAlike(own: Part, other: Part): boolean {
  return sortOf(own.type) === sortOf(other.type) && formOf(own) === formOf(other);
}

function sortOf(type: Type): number {
  return type.isSubstitutionType() ? sortOf(type.getBaseType()) : type.flags & SORTS;
}

/** The members of a union that the other lacks. */
function unmatched(parts: readonly Part[], others: readonly Part[]): Part[] {
  const sorts = new Set(parts.map(({ type }) => sortOf(type)));
  const rivals = others.filter(({ type }) => sorts.has(sortOf(type)));
  const [shared, forms] = [new Set(rivals.map(({ type }) => sortOf(type))), new Set(rivals.map(formOf))];
  return parts.filter((each) => !shared.has(sortOf(each.type)) || !forms.has(formOf(each)));
}

function nodeAt<Kind extends "conditional" | "mapped">({ side, type }: Part, kind: Kind): NodeOf<Kind> | undefined {
  const node = side.version.types.nodeOf(type);
  return node.kind === kind ? (node as NodeOf<Kind>) : undefined;
}

function within(part: Part, type: Type, bound: readonly TsTypeParameter[] = []): Part {
  const labels = bound.map(({ id }, index) => [id, `B${part.scope.size + index}`] as const);
  return { ...part, type, scope: labels.length > 0 ? new Map([...part.scope, ...labels]) : part.scope };
}

function open(position: Position, isTop: boolean): Contents {
  const { own, other, inside } = position;
  const declaration = declarationOf(own);
  const [condition, mapped] = [nodeAt(own, "conditional"), nodeAt(own, "mapped")];
  // A type inside itself takes the same turns again. That is worth one more time where the other version stops.
  const times = inside.filter((each) => each === declaration).length;
  if (times > (leafOf(other.type) && (condition || mapped) ? 1 : 0)) return { inner: [] };
  const deeper = { ...position, inside: declaration ? [...inside, declaration] : inside };
  const given = isTop || (condition && isHelper(condition)) ? undefined : argumentsOfOne(position);
  if (given) return { inner: given };
  if (condition) return openCondition(deeper, condition);
  return { inner: mapped ? openMapped(deeper, mapped) : openOperands(deeper) };
}

/** Where both are the same exported type or a dependency's, which is judged elsewhere, only its arguments can differ. */
function argumentsOfOne(position: Position): Position[] | undefined {
  const [mine, theirs] = [position.own, position.other].map((part) => {
    const { version } = part.side;
    const name = version.types.namesOf(part.type).find((each) => isOpaque(version, each));
    const given = name ? version.types.argumentsUnder(part.type, name) : [];
    return name && { label: labelOf(version, name), given: given.map((each) => within(part, each)) };
  });
  if (!mine || !theirs || mine.label !== theirs.label || mine.given.length !== theirs.given.length) return undefined;
  return mine.given.map((own, index) => ({ ...position, own, other: theirs.given[index] as Part }));
}

function openCondition(position: Position, node: NodeOf<"conditional">): Contents {
  const { own, other, course, inside } = position;
  const rival = nodeAt(other, "conditional");
  const partsAt = (key: "checked" | "pattern" | "whenTrue" | "whenFalse"): [Part, Part] => {
    const partOf = (part: Part, { inferred, [key]: type }: NodeOf<"conditional">): Part =>
      within(part, type, key === "pattern" || key === "whenTrue" ? inferred : []);
    return [partOf(own, node), rival ? partOf(other, rival) : other];
  };
  const [checked, rivalChecked] = partsAt("checked");
  const tested = { ...position, own: checked, other: rivalChecked };
  // The branches of a dependency's type are not the package's to change.
  const isOwn = own.side.version.loaded.files.at(node.declaration.path)?.dependency === null;
  if (!isOwn && !isHelper(node)) return { inner: [tested] };
  const patterns = partsAt("pattern");
  const looksAtSame = rival !== undefined && areAlike(checked, rivalChecked);
  const testsAlike = looksAtSame && areAlike(...patterns);
  // What only the next version's tests take came to `never` in the baseline, so nobody has used it.
  if (!testsAlike && own.side.version.side === "current" && endsInNever(other)) return { inner: [] };
  const hasParted = position.hasParted || !testsAlike;
  const branches = (["whenTrue", "whenFalse"] as const).map((key): Position => {
    const [mine, theirs] = partsAt(key);
    return {
      own: mine,
      // A condition that was put in front of the others leaves those as they were.
      other: !testsAlike && areAlike(mine, other) ? other : theirs,
      course: [...course, { kind: key === "whenTrue" ? "met" : "failed", node, side: own.side }],
      inside: node[key].isConditionalType() && isArgument(node, key) ? inside.slice(0, -1) : inside,
      hasParted,
    };
  });
  if (testsAlike) return { inner: branches };
  const [met] = branches.map((each) => each.course) as [Course];
  if (!rival) return { inner: branches, ends: [met] };
  // An argument that meets both versions' tests shows which comes first.
  const both: Course = [...met, { kind: "met", node: rival, side: other.side }];
  const ends = !looksAtSame || patterns.some(goesWithOthers) ? [met, both] : [met];
  return { inner: [...branches, tested], ends, losesAny: hasLostAny(formOf(patterns[0]), formOf(patterns[1])) };
}

/** An error may also have the members that a test writes out, but no user's type is both a `Date` and an `Error`. */
function goesWithOthers({ side, type }: Part): boolean {
  const { types } = side.version;
  if (isOpen(type)) return true;
  return types.isPlainObject(type) && types.namesOf(type).length === 0 && types.structureOf(type).properties.length > 0;
}

function endsInNever(part: Part): boolean {
  const seen = new Set<string | undefined>();
  let last = part;
  for (let node = nodeAt(last, "conditional"); node; node = nodeAt(last, "conditional")) {
    if (seen.has(declarationOf(last))) return false;
    seen.add(declarationOf(last));
    last = within(last, node.whenFalse);
  }
  return (last.type.flags & TypeFlags.Never) !== 0;
}

/** Whether a branch is handed in, as to `If<Test, Then, Else>`. Such a type can lie in itself and not recur. */
function isArgument(node: NodeOf<"conditional">, key: "whenTrue" | "whenFalse"): boolean {
  const declaration = node.declaration.resolve() as Record<string, SyntaxNode> | undefined;
  const written = codeOf(declaration?.[key === "whenTrue" ? "trueType" : "falseType"]);
  return node.outer.some((each) => each.getSymbol()?.name === written);
}

function isHelper(node: NodeOf<"conditional">): boolean {
  return isArgument(node, "whenTrue") && isArgument(node, "whenFalse");
}

function openMapped(position: Position, node: NodeOf<"mapped">): Position[] {
  const { own, other, course } = position;
  const rival = nodeAt(other, "mapped");
  const entered: Course = [...course, { kind: "entered", node, side: own.side }];
  return (["keys", "renamed", "value"] as const).flatMap((key) => {
    const [mine, theirs] = [node[key], rival?.[key]];
    if (!mine) return [];
    return {
      ...position,
      own: within(own, mine, [node.parameter]),
      other: rival && theirs ? within(other, theirs, [rival.parameter]) : other,
      course: key === "keys" ? course : entered,
      hasParted: position.hasParted || !theirs,
    };
  });
}

/** Parts that cannot be paired are held against the whole of the other. */
function openOperands(position: Position): Position[] {
  const { own, other, course } = position;
  const [mine, theirs] = [partsOf(own, course), partsOf(other, course)];
  const [left, right] = own.type.isUnionType() ? [unmatched(mine, theirs), unmatched(theirs, mine)] : [mine, theirs];
  const arePaired = left.length === right.length;
  return left.map((part, index) => ({
    ...position,
    own: part,
    other: arePaired ? (right[index] as Part) : other,
    hasParted: position.hasParted || !arePaired,
  }));
}

function declarationOf({ side, type }: Part): string | undefined {
  const { types } = side.version;
  const node = types.nodeOf(type);
  if (node.kind === "conditional") return keyOfHandle(node.declaration);
  const symbol = type.isTypeReference() ? undefined : type.getSymbol();
  const owner = symbol ?? types.namesOf(type).find(({ isAlias }) => isAlias)?.symbol;
  return owner && identityOf(owner);
}

/** An object has places of its own, unless it is written out in a branch. */
function partsOf(part: Part, course: Course): Part[] {
  const { type } = part;
  const { types } = part.side.version;
  const inner = (): readonly Type[] => {
    const node = types.nodeOf(type);
    if (node.kind === "conditional" || node.kind === "mapped") return [];
    if (node.kind !== "object") return operandsOf(node);
    if (type.isTypeReference() && types.argumentsOf(type).length > 0) return types.argumentsOf(type);
    const [name] = types.namesOf(type);
    if (name) return types.argumentsUnder(type, name);
    if (course.length === 0 || type.isMappedType()) return [];
    const { properties, calls, constructs } = types.structureOf(type);
    return [...properties.map((each) => each.type), ...[...calls, ...constructs].flatMap(typesInSignature)];
  };
  return inner().map((each) => within(part, each));
}
