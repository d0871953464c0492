import type { Type } from "../../compiler/typescript.js";
import { UserError } from "../../user-error.js";
import { keyOfHandle } from "../program/nodes.js";
import { MAX_NESTED_LISTS } from "./type-node.js";
import type { Version } from "./version.js";

/** Far deeper than any declaration nests. */
const MAX_TYPE_DEPTH = 200;
/** How many conditions of chains do not count towards that. */
const MAX_CHAIN = 1000;
/** A type that mentions another twice, and that one the next, doubles in length at each level. */
const MAX_TYPE_PARTS = 500_000;

/** How often one conditional or mapped type is written out inside itself. Where that may hide a change, the report says so. */
const MAX_UNFOLDINGS = 2;

/** It ends the check, unless whoever asked can do without the text. */
export class TypeTooLarge extends UserError {}

/** Keeps the printing of one type finite. */
export class PrintBounds {
  readonly #version: Version;
  readonly #maxParts: number;
  /** How often each conditional or mapped type's declaration is being written out. */
  readonly #unfolding = new Map<string, number>();
  /** How many lists are being written out, inside the nearest object. */
  #lists = 0;
  #depth = 0;
  #chained = 0;
  #parts = 0;

  constructor(version: Version, maxParts: number = MAX_TYPE_PARTS) {
    this.#maxParts = maxParts;
    this.#version = version;
  }

  get isAtTop(): boolean {
    return this.#depth === 1;
  }

  enter(): void {
    const isTooDeep = ++this.#depth - Math.min(this.#chained, MAX_CHAIN) > MAX_TYPE_DEPTH;
    if (!isTooDeep && ++this.#parts <= this.#maxParts) return;
    const cause = isTooDeep
      ? `nests more than ${MAX_TYPE_DEPTH} deep`
      : `has more than ${this.#maxParts} parts when written out`;
    throw new TypeTooLarge(`a type ${cause}`, {
      place: { file: this.#version.loaded.pkg.label },
      help: "give the type that grows a name, and export it",
    });
  }

  leave(): void {
    this.#depth--;
  }

  /** For the next condition of a chain, which lies no deeper than the one before it. */
  beside(write: () => string): string {
    this.#chained++;
    const text = write();
    this.#chained--;
    return text;
  }

  /** An instance of a recursive generic can lose its name, and then unfolds without end. Undefined where it is cut off. */
  unfold(type: Type, write: () => string): string | undefined {
    const handle = type.isConditionalType()
      ? type.getRoot().node
      : type.isMappedType()
        ? type.getSymbol()?.declarations[0]
        : undefined;
    if (!handle) return type.isObjectType() ? this.#amongLists(type, write) : write();
    const key = keyOfHandle(handle);
    const count = this.#unfolding.get(key) ?? 0;
    if (count >= (this.#version.loaded.files.at(handle.path) ? MAX_UNFOLDINGS : 4 * MAX_UNFOLDINGS)) return undefined;
    this.#unfolding.set(key, count + 1);
    const text = write();
    this.#unfolding.set(key, count);
    return text;
  }

  #amongLists(type: Type, write: () => string): string | undefined {
    const outer = this.#lists;
    this.#lists = this.#version.types.isPlainObject(type) ? 0 : outer + 1;
    const text = this.#lists > MAX_NESTED_LISTS ? undefined : write();
    this.#lists = outer;
    return text;
  }
}
