import { quote } from "./syntax.js";

export function literalText(value: string | number | boolean | bigint): string {
  if (typeof value === "string") return quote(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}
