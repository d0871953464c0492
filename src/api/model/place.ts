// Places are plain records that say where they are. Their facts are functions, in the other files of this folder.
import type { IndexInfo, TsSymbol, TsTypeParameter, Type, TypePredicate } from "../../compiler/typescript.js";
import type { Remembering } from "../../remember.js";
import type { ResolvedEntry } from "../program/entries/resolve-entries.js";
import type { Extension } from "../program/extensions.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import type { Part } from "../types/parts.js";
import type { PropertyFacts } from "../types/property-facts.js";
import type { ParameterFacts, SignatureFacts } from "../types/signature-facts.js";
import type { TypeName } from "../types/type-names.js";
import type { Version } from "../types/version.js";
import type { Declaration } from "./declaration.js";

interface At<Kind extends string, Parent> extends Remembering {
  readonly kind: Kind;
  /** No two places of a run have the same. */
  readonly id: number;
  readonly version: Version;
  readonly parent: Parent;
  readonly depth: number;
}

export interface Package extends At<"Package", null> {
  /** Its own files that are no bundler's chunks, or those of some subpaths that it serves. */
  readonly deepImports: { isChunk(file: string): boolean } | { askedFor(): readonly string[] };
}

export interface ManifestEntry extends At<"ManifestEntry", Package> {
  readonly section: "bin" | "engines" | "peerDependencies" | "os" | "cpu";
  readonly name: string;
  readonly value: string;
  readonly optional: boolean;
}

export interface DeepImport extends At<"DeepImport", Package> {
  /** Relative to the package, as it is imported. */
  readonly subpath: string;
}

export interface EntryPoint extends At<"EntryPoint", Package> {
  readonly resolved: ResolvedEntry;
  readonly module: TsSymbol | undefined;
  /** The globals, ambient modules and augmentations that importing it loads. */
  readonly extensions: readonly Extension[];
  /** Where an ambient module is declared, and the specifier that loads it. */
  readonly ambient: { loader: string; extension: Extension } | undefined;
}

export type ItemKind = "Class" | "Enum" | "Function" | "Variable" | "Interface" | "TypeAlias" | "Namespace";

/** One importable path. */
export interface Item extends At<"Item", Item | EntryPoint> {
  readonly itemKind: ItemKind;
  readonly name: string;
  readonly symbol: TsSymbol;
  /** As exported: an alias where it is re-exported or renamed. */
  readonly exported: TsSymbol;
  readonly isValue: boolean;
  readonly isExportAssignment: boolean;
  /** The global block or augmentation that adds it, or its outermost namespace. */
  readonly extension: Extension | undefined;
}

export interface EnumMember extends At<"EnumMember", Item> {
  readonly symbol: TsSymbol;
}

export interface TypeParameter extends At<"TypeParameter", Item | Signature> {
  readonly type: TsTypeParameter;
  readonly position: number;
}

/** What an item is as a value. */
export interface Value extends At<"Value", Item> {}

/** What an item is as a type. */
export interface Definition extends At<"Definition", Item> {}

/** An object or function type that lies in a place's type. */
export interface Shape extends At<"Shape", Typed> {
  readonly part: Part;
  readonly position: number;
}

/** A named type whose members a shape takes over, and which is judged under its own name or taken on trust. */
export interface Base extends At<"Base", Shape> {
  readonly type: Type;
  readonly name: TypeName;
  /** Whether no other base lies between it and the shape. */
  readonly isDirect: boolean;
  /** The type arguments on the way to it, which its own may mention. */
  readonly passed: readonly Type[];
}

/** A property, a method or an accessor. */
export interface Member extends At<"Member", Shape> {
  readonly facts: PropertyFacts;
}

export interface IndexSignature extends At<"IndexSignature", Shape> {
  readonly info: IndexInfo;
}

/** One overload of a function, a method or a constructor. */
export interface Signature extends At<"Signature", Shape> {
  readonly facts: SignatureFacts;
  readonly invocation: "call" | "construct";
  readonly position: number;
}

export interface Parameter extends At<"Parameter", Signature> {
  readonly facts: ParameterFacts;
  readonly position: number;
}

export interface ThisParameter extends At<"ThisParameter", Signature> {
  readonly type: Type;
}

export interface Result extends At<"Result", Signature> {}

/** What a type guard or an assertion says of its argument. */
export interface Predicate extends At<"Predicate", Signature> {
  readonly predicate: TypePredicate;
}

/** A place that only an edge of its own leads to. It is no child of its parent, so the walk never meets it. */
interface DetailAt<Kind extends string, Parent> extends At<Kind, Parent> {
  /** Tells it from the others of its list, in a way that does not depend on the version. */
  readonly step: string;
  /** The list that it is in, for its parent or for the parent's counterpart. */
  readonly listedBy: (holder: never) => readonly Place[];
}

/** A key of `package.json`, or an element of a list there. */
export interface ManifestField extends DetailAt<"ManifestField", Package | ManifestField> {
  readonly keys: readonly (string | number)[];
  readonly value: unknown;
}

export interface DocTag extends DetailAt<"DocTag", Place> {
  readonly name: string;
  readonly subject: string | null;
  readonly text: string;
  readonly node: SyntaxNode;
  /** Null outside the package's own files. */
  readonly span: Span | null;
}

/** A keyword, a literal or a name, where it is written. */
export interface Mention extends DetailAt<"Mention", Place> {
  readonly form: string;
  readonly name: string;
  readonly declaration: Declaration | null;
  readonly node: SyntaxNode;
}

/** A place's type, or a type inside that, as the compiler has resolved it. */
export interface ResolvedType extends DetailAt<"Type", Place> {
  readonly type: Type;
  /** Whether the `undefined` of its union only says that the place may be left out. */
  readonly omitsUndefined: boolean;
  /** As an element of a tuple. */
  readonly arity: "required" | "optional" | "rest";
}

export type Detail = ManifestField | DocTag | Mention | ResolvedType;
/** What a shape holds under a key. */
export type Keyed = Member | IndexSignature;
export type SignaturePart = Parameter | ThisParameter | Result | Predicate;
/** A place that holds a type. */
export type Typed = Value | Definition | Keyed | SignaturePart;
export type Generic = Item | Signature;

export type Place =
  | Package
  | ManifestEntry
  | DeepImport
  | EntryPoint
  | EnumMember
  | TypeParameter
  | Shape
  | Base
  | Generic
  | Typed
  | Detail;

type PlaceOf<Kind> = Extract<Place, { kind: Kind }>;

const TYPED = new Set("Value Definition Member IndexSignature Parameter ThisParameter Result Predicate".split(" "));

let count = 0;

export function newPackage(version: Version, deepImports: Package["deepImports"]): Package {
  return { kind: "Package", id: count++, version, parent: null, depth: 0, memo: new Map(), deepImports };
}

export function newPlace<Kind extends Exclude<Place["kind"], "Package">>(
  kind: Kind,
  parent: PlaceOf<Kind>["parent"] & Place,
  own: Omit<PlaceOf<Kind>, keyof At<Kind, never>>,
): PlaceOf<Kind> {
  const { version, depth } = parent;
  const place = { kind, id: count++, version, parent, depth: depth + 1, memo: new Map() };
  return Object.assign(place, own) as unknown as PlaceOf<Kind>;
}

export function isTyped(place: Place): place is Typed {
  return TYPED.has(place.kind);
}

export function isDetail(place: Place): place is Detail {
  return "listedBy" in place;
}

/** Whether it belongs to the whole package, and to no import. */
export function isOfManifest(place: Place): place is Package | ManifestEntry | ManifestField {
  return place.kind === "Package" || place.kind === "ManifestEntry" || place.kind === "ManifestField";
}

/** Its type in the schema. */
export function typeNameOf(place: Place): Exclude<Place["kind"], "Item"> | ItemKind {
  return place.kind === "Item" ? place.itemKind : place.kind;
}

/** The nearest first. */
export function ancestorsOf(place: Place): Place[] {
  const ancestors: Place[] = [];
  for (let outer: Place | null = place.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** For an entry point, or a place inside one. */
export function entryOf(place: Place): EntryPoint {
  let outer = place;
  while (outer.kind !== "EntryPoint") outer = outer.parent as Place;
  return outer;
}
