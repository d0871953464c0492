import type { Type } from "../../compiler/typescript.js";
import { formOf, isAbstractMember, membersOf } from "../model/members.js";
import type { Item, Member, Shape } from "../model/place.js";
import { isSubclassable } from "../model/public-api.js";
import { classItemOf, isStatic } from "../model/shapes.js";
import { signaturesOf } from "../model/signatures.js";
import { typeParametersOf } from "../model/type-parameters.js";
import { stripComments } from "../program/code-text.js";
import { angled } from "../program/syntax.js";
import { literalKeyOf } from "./keys.js";
import { controlled, later, localName } from "./markers.js";
import { referenceTo } from "./references.js";
import { SpellingPrinter } from "./spelling-printer.js";
import { contextAt, standInOf } from "./stand-ins.js";

/** `class Subclass extends pkg.Base<T>`, for a class that an item is or holds. */
export function subclassHeadOf(shape: Shape): string {
  const item = classItemOf(shape) as Item;
  // The type parameters of a class in a constant are those of its constructor.
  const maker = shape.parent.kind === "Result" ? shape.parent.parent : signaturesOf(shape)[0];
  const own = typeParametersOf(item.itemKind === "Class" ? item : (maker ?? item));
  return `class ${localName(shape, "Subclass")} extends ${referenceTo(item)}${angled(own.map(standInOf))}`;
}

/** A subclass that is not abstract. */
export function subclassOf(shape: Shape): string | null {
  if (!isSubclassable(shape)) return null;
  const lines = membersOf(shape).filter(isAbstractMember).map(redeclarationOf);
  return `declare ${subclassHeadOf(shape)} {${lines.length > 0 ? `\n${lines.join("\n")}\n` : ""}}`;
}

/** A subclass that declares the member again as it is. */
export function overrideOf(member: Member): string | null {
  if (!isSubclassable(member.parent)) return null;
  const subclass = (body: string): string => `declare abstract ${subclassHeadOf(member.parent)} {${body}}`;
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
