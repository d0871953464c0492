import { keep } from "../../remember.js";
import { fill, HOLE } from "../codegen/snippets.js";
import { literalOf } from "./literal.js";
import type { Shape } from "./shape.js";
import { Typed } from "./typed.js";

/** What a shape holds under a key: a member, or the values of an index signature. */
export abstract class Keyed extends Typed {
  declare readonly parent: Shape;
  /** The key as an object literal has it. */
  abstract readonly literalKey: string;

  get writer(): string | null {
    const { writer } = this.parent;
    return keep(this, "writer", writer && fill(writer, literalOf(this.parent, this)));
  }

  protected override get wayToParent(): string {
    const { reader, writer } = this.parent;
    return reader ? `void ${reader};` : fill(writer ?? "", literalOf(this.parent));
  }

  get assignment(): string | null {
    return this.controlled(this.reader && `${this.reader} = ${HOLE};`, "assignment", () => `void ${this.reader};`);
  }
}
