export { slugify } from "./slugify.js";

// must-fire: function_missing -- it is gone.
export function parseDuration(text: string): number {
  return Number.parseFloat(text) * 1000;
}

// must-not-fire: function_missing -- it stays.
export function formatDuration(milliseconds: number): string {
  return `${milliseconds / 1000}s`;
}

// must-not-fire: function_missing -- it was never public.
/** @internal */
export function resetClock(): void {}
