/** Makes steps that repeat distinct, so that the second `@example` pairs with the other version's second. */
export function numbered(): (step: string) => string {
  const counts = new Map<string, number>();
  return (step) => `${step} ${counts.set(step, (counts.get(step) ?? -1) + 1).get(step)}`;
}
