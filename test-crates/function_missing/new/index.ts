export { slugify } from "./text.js";

// must-not-fire: function_missing -- it stays.
export function formatDuration(milliseconds: number): string {
  return `${milliseconds / 1000}s`;
}
