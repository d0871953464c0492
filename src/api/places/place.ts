import type { Condition } from "../../compiler/consumer-project.js";
import type { TsTypeParameter, Type } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import type { Snippet } from "../codegen/snippets.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import { canonicalType } from "../types/canonical.js";
import type { Wanted } from "../types/prefetch.js";
import { type SpellingContext, type SpellingOptions, spell } from "../types/spelling.js";
import type { Scope } from "../types/type-printer.js";
import type { Version } from "../version.js";
import type { EntryPoint } from "./entry-point.js";

/** The type parameters in scope, as canonical forms number them and as witnesses name their stand-ins. */
export interface Scopes {
  readonly canonical: Scope;
  readonly spelled: Scope;
  readonly parameters: readonly TsTypeParameter[];
}

const NO_SCOPES: Scopes = { canonical: new Map(), spelled: new Map(), parameters: [] };

/** A vertex of the API graph. Getters named after a field of `schema.graphql` are documented there. */
export abstract class Place {
  abstract readonly typeName: string;
  /** Tells it from its siblings, and is the same in both versions. */
  abstract readonly step: string;
  abstract readonly path: string;
  readonly version: Version;
  readonly parent: Place | null;
  readonly depth: number;
  #counterpart: this | null = null;
  #isPaired = false;

  constructor(version: Version, parent: Place | null) {
    this.version = version;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get key(): string {
    return keep(this, "key", this.depth > 1 ? `${this.parent?.key} > ${this.step}` : this.step);
  }

  get entryPoint(): EntryPoint {
    return (this.parent as Place).entryPoint;
  }

  get specifier(): string {
    return this.parent?.specifier ?? this.version.loaded.importName;
  }

  get condition(): Condition | null {
    return this.parent?.condition ?? null;
  }

  /** Its declarations. */
  get nodes(): readonly SyntaxNode[] {
    return [];
  }

  get span(): Span {
    return this.version.spanOf(this.nodes[0]) ?? (this.parent as Place).span;
  }

  get tags(): readonly string[] {
    return [];
  }

  get deprecated(): boolean {
    return this.tags.includes("deprecated");
  }

  get withinDeprecated(): boolean {
    return this.parent !== null && (this.parent.deprecated || this.parent.withinDeprecated);
  }

  get taggedNonPublic(): boolean {
    return this.version.isNonPublic(this.tags);
  }

  /** Whether downstream code has a way to it, tags aside. */
  protected get isAccessible(): boolean {
    return true;
  }

  get publicApi(): boolean {
    return keep(this, "publicApi", (this.parent?.publicApi ?? true) && this.isAccessible && !this.taggedNonPublic);
  }

  get children(): readonly Place[] {
    return keep(this, "children", this.listChildren());
  }

  protected listChildren(): readonly Place[] {
    return [];
  }

  get counterpart(): this | null {
    const other = this.parent?.counterpart;
    if (this.parent && other && !this.parent.#isPaired) {
      const [before, after] = this.version.side === "baseline" ? [this.parent, other] : [other, this.parent];
      before.#isPaired = after.#isPaired = true;
      before.pairChildren(after);
    }
    return this.#counterpart;
  }

  /** Several places can have one counterpart, which then keeps the first of them as its own. */
  link(other: this): void {
    this.#counterpart ??= other;
    other.#counterpart ??= this;
  }

  /** Called once, on the baseline's place. */
  protected pairChildren(other: this): void {
    pairByStep(this.children, other.children);
  }

  /** Whether the difference from the counterpart, if any, is some other place's to report. */
  get isJudgedElsewhere(): boolean {
    return false;
  }

  /** Asked of the baseline's place: whether it and its children are sure to equal their counterparts. */
  get isUnchanged(): boolean {
    return false;
  }

  /** What opening it will ask the compiler, so that many can ask at once. */
  get wanted(): Wanted | undefined {
    return undefined;
  }

  /** Asked of the baseline's place. Pairs with equal keys and roles have equal children, so only the first is opened. */
  get twinKey(): string | undefined {
    return undefined;
  }

  /** The places whose own finding would account for one here. */
  get explainers(): readonly Place[] {
    return this.parent ? [this.parent, ...this.parent.explainers] : [];
  }

  get scopes(): Scopes {
    return this.parent?.scopes ?? NO_SCOPES;
  }

  get spellingContext(): SpellingContext {
    return { entry: this.entryPoint, scope: this.scopes.spelled, node: this.nodes[0] };
  }

  spell(type: Type, options: SpellingOptions): string {
    return spell({ ...this.spellingContext, typeParameters: this.scopes.parameters }, type, options);
  }

  canonicalOf(type: Type, optional = false): string {
    return canonicalType(this.version, this.scopes.canonical, type, { optional });
  }

  /** The marker of a snippet that belongs to this place. */
  marker(purpose: string, name: string, make: (marker: string) => Snippet): string {
    return this.version.shared.snippets.marker(`${this.version.side} ${this.key} ${purpose}`, name, make);
  }

  /** Code that is put together only if a witness comes to need it, for fields that lints test for null. */
  later(purpose: string, code: () => string): string {
    return this.marker(purpose, "code", () => ({ kind: "choice", group: purpose, options: [code()] }));
  }

  /** The marker of a name for the use to declare. */
  localName(name: string, purpose: string = name): string {
    return this.marker(`name ${purpose}`, name, () => ({ kind: "name" }));
  }

  /** The marker of a constant that the set-up declares. */
  declare(purpose: string, name: string, type: () => string): string {
    return this.marker(purpose, name, (marker) => ({
      kind: "declaration",
      text: `declare const ${marker}: ${type()};`,
    }));
  }

  /** Adds a control to code: `way` is how to get as far as the code does without its use. */
  controlled(code: string | null, purpose: string, way: () => string): string | null {
    return code === null
      ? null
      : code + this.marker(`control ${purpose}`, "", () => ({ kind: "control", text: way() }));
  }
}

export function pairByStep(before: readonly Place[], after: readonly Place[]): void {
  const byStep = new Map(after.map((place) => [place.step, place]));
  for (const place of before) {
    const other = byStep.get(place.step);
    if (other) place.link(other);
  }
}

/** Pairs those that are still free, the most alike first. A likeness of 0 never pairs. */
export function pairByLikeness<P extends Place>(
  before: readonly P[],
  after: readonly P[],
  likeness: (a: P, b: P) => number,
): void {
  const scored = before.flatMap((a) => after.map((b) => ({ a, b, score: likeness(a, b) })));
  for (const { a, b, score } of scored.sort((x, y) => y.score - x.score)) {
    if (score > 0 && !a.counterpart && !b.counterpart) a.link(b);
  }
}

/** Pairs those that are still free and have equal keys, in order. Gives the rest. */
export function pairByKey<P extends Place>(
  before: readonly P[],
  after: readonly P[],
  keyOf: (place: P) => string,
): [P[], P[]] {
  const free = (places: readonly P[]): P[] => places.filter((place) => !place.counterpart);
  if (free(before).length > 0 && free(after).length > 0) {
    const waiting = new Map<string, P[]>();
    for (const place of free(after)) {
      const key = keyOf(place);
      waiting.set(key, [...(waiting.get(key) ?? []), place]);
    }
    for (const place of free(before)) {
      const key = keyOf(place);
      if (key !== "") waiting.get(key)?.shift()?.link(place);
    }
  }
  return [free(before), free(after)];
}
