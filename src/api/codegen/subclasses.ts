import type { Type } from "../../compiler/typescript.js";
import { formOf, isAbstractMember, membersOf } from "../model/members.js";
import type { Member, Shape } from "../model/place.js";
import { isStatic } from "../model/shapes.js";
import { stripComments } from "../program/code-text.js";
import { type Read, standsAlone } from "../usage/access.js";
import { baseFor } from "../usage/reach.js";
import { readCode } from "./access-code.js";
import { literalKeyOf } from "./keys.js";
import { controlled, later } from "./markers.js";
import { SpellingPrinter } from "./spelling-printer.js";
import { contextAt } from "./stand-ins.js";
import { subclassHeadOf } from "./subclass-head.js";

/** A `declare class` cannot stand in a block. */
export function canDeclareSubclass(shape: Shape): boolean {
  const base = baseFor(shape);
  return base !== null && standsAlone(base);
}

function headOf(shape: Shape): string | null {
  return canDeclareSubclass(shape) ? subclassHeadOf(shape, readCode(baseFor(shape) as Read)) : null;
}

/** A subclass that is not abstract. */
export function subclassOf(shape: Shape): string | null {
  const head = headOf(shape);
  if (!head) return null;
  const lines = membersOf(shape).filter(isAbstractMember).map(redeclarationOf);
  return `declare ${head} {${lines.length > 0 ? `\n${lines.join("\n")}\n` : ""}}`;
}

/** A subclass that declares the member again as it is. */
export function overrideOf(member: Member): string | null {
  const head = headOf(member.parent);
  if (!head) return null;
  const subclass = (body: string): string => `declare abstract ${head} {${body}}`;
  const code = later(member, "override", () => subclass(`\n${redeclarationOf(member)}\n`));
  return controlled(member, code, "override", () => subclass(""));
}

const THIS_TYPE = /\bthis\b(?!\s*:)/;

/** The compiler has put the class in the place of `this`, which a subclass's member must still have. */
class SubclassPrinter extends SpellingPrinter {
  readonly #self: Type | undefined;

  constructor({ facts, parent }: Member) {
    super(contextAt(parent), { fidelity: "exact", minimal: true });
    const hasThis = facts.nodes.some((node) => THIS_TYPE.test(stripComments(node.getText(), null)));
    this.#self = hasThis && !isStatic(parent) ? parent.part.type : undefined;
  }

  protected override special(type: Type, structure: () => string): string | undefined {
    return type === this.#self ? "this" : super.special(type, structure);
  }
}

function redeclarationOf(member: Member): string {
  const { facts, parent } = member;
  const modifiers = `${facts.visibility === "public" ? "" : "protected "}${isStatic(parent) ? "static " : ""}`;
  const printer = new SubclassPrinter(member);
  const lines =
    formOf(member) === "accessor"
      ? [`get ${literalKeyOf(member)}(): ${printer.print(facts.type)}`]
      : printer.memberLines(facts);
  return lines.map((line) => `${modifiers}${line};`).join("\n");
}
