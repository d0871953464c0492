/** The strings in a value of the manifest, at any depth. */
export function stringsIn(target: unknown): string[] {
  if (typeof target === "string") return [target];
  return typeof target === "object" && target !== null ? Object.values(target).flatMap(stringsIn) : [];
}
