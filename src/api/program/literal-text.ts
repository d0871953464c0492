import { quote } from "./syntax.js";

export function literalText(value: string | number | boolean | bigint): string {
  if (typeof value === "string") return quote(value);
  // `Infinity` is a variable, and cannot stand in a type.
  return typeof value === "bigint" ? `${value}n` : String(value).replace("Infinity", "1e999");
}
