import type { ast } from "../../../compiler/typescript.js";
import type { SyntaxNode } from "../../program/nodes.js";

export interface WrittenTag {
  name: string;
  subject: string | null;
  text: string;
  node: SyntaxNode;
  /** Where it lies in the file. */
  start: number;
  end: number;
}

export interface Comment {
  summary: string;
  tags: WrittenTag[];
}

const WITH_SUBJECT = new Set(["param", "arg", "argument", "property", "prop", "template", "typeParam"]);

/** Each part ends where the next tag begins. The texts are cut from the file, since the tree respells them. */
export function readComment(comment: ast.JSDoc): Comment {
  const { text } = comment.getSourceFile();
  // The compiler takes the `@scope` of `Use @scope/name` for a tag.
  const tags = (comment.tags ?? []).filter(({ tagName }) => text[tagName.end] !== "/");
  const close = comment.end - "*/".length;
  const startOf = (index: number): number => {
    const tag = tags[index];
    return tag ? text.lastIndexOf("@", tag.tagName.end - 1) : close;
  };
  const open = text.indexOf("/**", comment.getStart()) + "/**".length;
  return {
    summary: withoutMargin(text.slice(open, startOf(0))),
    tags: tags.map((tag, index) => {
      const written = text.slice(tag.tagName.end, startOf(index + 1));
      const name = tag.tagName.text;
      const end = tag.tagName.end + lengthWithoutBlankEnd(written);
      const whole = withoutMargin(written);
      const parts = WITH_SUBJECT.has(name) ? splitSubject(whole) : { subject: null, text: whole };
      return { name, ...parts, node: tag as ast.Node as SyntaxNode, start: startOf(index), end };
    }),
  };
}

function withoutMargin(text: string): string {
  const [first = "", ...others] = text.split(/\r\n?|\n/);
  return [first, ...others.map((line) => line.replace(/^\s*(?:\* ?)?/, ""))]
    .map((line) => line.trimEnd())
    .join("\n")
    .trim();
}

function lengthWithoutBlankEnd(text: string): number {
  const lines = text.split("\n");
  while (lines.length > 1 && /^\*?$/.test((lines.at(-1) as string).trim())) lines.pop();
  return lines.join("\n").trimEnd().length;
}

/** `{number} [port=80] - Where to listen.` is about `port`. */
function splitSubject(text: string): Pick<WrittenTag, "subject" | "text"> {
  const rest = withoutGroup(text, "{", "}");
  const subject = /^\[?\s*(?:\.\.\.)?([^\s=\],]+)/.exec(rest);
  if (!subject) return { subject: null, text: rest };
  const after = rest.startsWith("[") ? withoutGroup(rest, "[", "]") : rest.slice(subject[0].length);
  return { subject: subject[1] as string, text: after.trimStart().replace(/^-(?:\s+|$)/, "") };
}

/** What follows the brackets that a text starts with, if it does. */
function withoutGroup(text: string, open: string, close: string): string {
  if (!text.startsWith(open)) return text;
  for (let [index, depth] = [0, 0]; index < text.length; index++) {
    depth += Number(text[index] === open) - Number(text[index] === close);
    if (depth === 0) return text.slice(index + 1).trimStart();
  }
  return text;
}
