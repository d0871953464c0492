import type { Type } from "../../compiler/typescript.js";
import { UserError } from "../../user-error.js";
import { keyOfHandle } from "../program/nodes.js";
import { MAX_NESTED_LISTS } from "./type-node.js";
import type { Version } from "./version.js";

/** Far deeper than any declaration nests. */
const MAX_TYPE_DEPTH = 200;
/** A type that mentions another twice, and that one the next, doubles in length at each level. */
const MAX_TYPE_PARTS = 500_000;

/** How often one conditional or mapped type is written out inside itself. Where that may hide a change, the report says so. */
const MAX_UNFOLDINGS = 2;

/** Keeps the printing of one type finite. */
export class PrintBounds {
  readonly #version: Version;
  /** How often each conditional or mapped type's declaration is being written out. */
  readonly #unfolding = new Map<string, number>();
  /** How many lists are being written out, inside the nearest object. */
  #lists = 0;
  #depth = 0;
  #parts = 0;

  constructor(version: Version) {
    this.#version = version;
  }

  get isAtTop(): boolean {
    return this.#depth === 1;
  }

  /** Ends the check with an error, where the type has grown too far. */
  enter(): void {
    if (++this.#depth <= MAX_TYPE_DEPTH && ++this.#parts <= MAX_TYPE_PARTS) return;
    const cause =
      this.#depth > MAX_TYPE_DEPTH
        ? `nests more than ${MAX_TYPE_DEPTH} deep`
        : `has more than ${MAX_TYPE_PARTS} parts when written out`;
    throw new UserError(`a type ${cause}`, {
      place: { file: this.#version.loaded.pkg.label },
      help: "give the type that grows a name, and export it",
    });
  }

  leave(): void {
    this.#depth--;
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
