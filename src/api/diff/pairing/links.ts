import { stepOf } from "../../model/names.js";
import type { Place } from "../../model/place.js";

/** Several places can have one counterpart, which then keeps the first of them as its own. */
export function link<P extends Place>(a: P, b: P): void {
  if (!a.memo.has(link)) a.memo.set(link, b);
  if (!b.memo.has(link)) b.memo.set(link, a);
}

/** Its counterpart as far as pairing has got. Code outside this folder asks `counterpartOf`. */
export function linkedTo<P extends Place>(place: P): P | null {
  return (place.memo.get(link) as P | undefined) ?? null;
}

export function pairByStep(before: readonly Place[], after: readonly Place[]): void {
  const byStep = new Map(after.map((place) => [stepOf(place), place]));
  for (const place of before) {
    const other = byStep.get(stepOf(place));
    if (other) link(place, other);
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
    if (score > 0 && !linkedTo(a) && !linkedTo(b)) link(a, b);
  }
}

/** Pairs those that are still free and have equal keys, in order. An empty key never pairs. Gives the rest. */
export function pairByKey<P extends Place>(
  before: readonly P[],
  after: readonly P[],
  keyOf: (place: P) => string,
): [P[], P[]] {
  const free = (places: readonly P[]): P[] => places.filter((place) => !linkedTo(place));
  if (free(before).length > 0 && free(after).length > 0) {
    const waiting = new Map<string, P[]>();
    for (const place of free(after)) {
      const key = keyOf(place);
      if (!waiting.get(key)?.push(place)) waiting.set(key, [place]);
    }
    for (const place of free(before)) {
      const key = keyOf(place);
      const other = key === "" ? undefined : waiting.get(key)?.shift();
      if (other) link(place, other);
    }
  }
  return [free(before), free(after)];
}
