import type { Lint } from "../lint/lint.js";
import { printableLines } from "./printable.js";

const WIDTH = 100;
const LEVELS = {
  deny: "deny: fails the check, unless the version bump covers it",
  warn: "warn: is reported, and never fails the check",
  allow: "allow: does not run, unless --deny, --warn or the config turns it on",
};

export function explainLint(lint: Lint, { verbose }: { verbose: boolean }): string {
  const { witness } = lint;
  const isForbidden = lint.requiredUpdate === "forbidden";
  const facts = Object.entries({
    level: isForbidden && lint.level === "deny" ? "deny: fails the check" : LEVELS[lint.level],
    requires: isForbidden ? "forbidden: no version bump excuses it" : `a ${lint.requiredUpdate} update`,
    about: lint.about === "version" && `the current version alone; it reports ${lint.findings ?? "all"} findings`,
    groups: lint.groups.join(", "),
    witness:
      "none" in witness ? `none: ${witness.none}` : "a program that compiles against the baseline, and fails now",
    "takes over": "takesOver" in witness && witness.takesOver.join(", "),
    reference: lint.reference,
    file: lint.file,
  }).flatMap(([name, value]) => (value ? `${name.padEnd(11)}${value}` : []));
  const paragraphs = [`${lint.id}: ${lint.title}`, wrap(lint.description), facts.join("\n")];
  if (verbose) paragraphs.push(...lint.queries.map(({ text }) => `query:\n${indent(text)}`));
  if (verbose && "template" in witness) paragraphs.push(`witness template:\n${indent(witness.template)}`);
  return `${printableLines(paragraphs.join("\n\n")).join("\n")}\n`;
}

/** An indented line is code, and stays as it is. */
function wrap(text: string): string {
  const wrapped = (line: string): string => line.replace(new RegExp(`(.{1,${WIDTH}})(?: +|$)`, "g"), "$1\n").trimEnd();
  return text.trim().replace(/^\S.*$/gm, wrapped);
}

function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}
