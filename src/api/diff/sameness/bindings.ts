import type { Type } from "../../../compiler/typescript.js";

/** Which type parameter of the current version stands for which of the baseline. Each has one partner at most. */
export class Bindings {
  readonly #partners = new Map<Type, Type>();

  /** False where the lists differ in length, or one of them has another partner already. */
  bind(before: readonly Type[], after: readonly Type[]): boolean {
    const isFree = (a: Type, b: Type): boolean => !this.#partners.has(a) && !this.#partners.has(b);
    return (
      before.length === after.length &&
      before.every((a, index) => {
        const b = after[index] as Type;
        if (isFree(a, b)) this.#partners.set(a, b).set(b, a);
        return this.areBound(a, b);
      })
    );
  }

  areBound(before: Type, after: Type): boolean {
    return this.#partners.get(before) === after;
  }
}
