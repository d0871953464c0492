// A witness that only fails with a type that has no values proves nothing, since no user has written it.
import { NEVER_BY_DEFAULT } from "../api/codegen/snippets.js";
import type { UsedSnippet } from "./variations.js";

const CHECKS_LINE = "// inhabited";
const ANY_AGAINST_NEVER = /(?:Argument of type|Type) 'any' is not assignable to (?:parameter of )?type 'never'\.$/;

/**
 * Lines for the end of a witness, which fail where a stand-in that is computed from other types comes to `never`. Where one is
 * meant to be `never`, they fail for a declared value of that type.
 */
export function inhabitationChecks(used: readonly UsedSnippet[]): string[] {
  const computed = used.filter(
    ({ snippet, text }) =>
      snippet.kind === "standIn" && /^never$|\bkeyof\b|\bextends\b|[>\]]$/.test(text) && !text.endsWith("[]"),
  );
  const values = used.some(({ text }) => text === NEVER_BY_DEFAULT)
    ? used.filter(({ text }) => text.startsWith("declare const "))
    : [];
  const markerOf = ({ id, name }: UsedSnippet): string => `‹${name}#${id}›`;
  const checks = [...computed.map(markerOf), ...values.map((each) => `typeof ${markerOf(each)}`)].map(
    (type) => `(1 as [${type}] extends [never] ? number : 1) satisfies 1;`,
  );
  return checks.length > 0 ? [[CHECKS_LINE, ...checks].join("\n")] : [];
}

/** The witness as users see it. */
export function withoutChecks(code: string): string {
  const start = code.lastIndexOf(`\n${CHECKS_LINE}\n`);
  return start < 0 ? code : code.slice(0, start + 1);
}

/** Tells the errors of those lines from the witness's own. */
export function checkFinder(code: string): (error: { line: number }) => boolean {
  const own = withoutChecks(code);
  const first = own === code ? Number.POSITIVE_INFINITY : own.split("\n").length - 1;
  return ({ line }) => line >= first;
}

/** `any` fits every type of which there are values. */
export function isAnyAgainstNever({ message }: { message: string }): boolean {
  return ANY_AGAINST_NEVER.test(message.trimEnd());
}
