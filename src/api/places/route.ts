import type { Type } from "../../compiler/typescript.js";
import { BODY, fill, HOLE } from "../codegen/snippets.js";
import { angled } from "../program/syntax.js";
import type { Step } from "../types/parts.js";
import { SpellingPrinter } from "../types/spelling.js";
import type { Place } from "./place.js";

/** How downstream code gets a value of some type from the package, and how it hands one over. */
export interface Access {
  reader: string | null;
  writer: string | null;
}

/** The access to a type inside another. `index` counts the steps of the route, and `name` is for what a witness reads. */
export function follow(place: Place, { reader, writer }: Access, step: Step, index: number, name: string): Access {
  const within = (value: string): string | null => writer && fill(writer, value);
  const context = (text: (marker: string) => string): string | null =>
    reader && place.marker(`step ${index}`, name, (marker) => ({ kind: "context", text: text(marker) }));

  switch (step.kind) {
    case "variant": {
      const condition = reader && step.narrowing.condition;
      if (!condition) return { reader: condition === "" ? `${reader}!` : null, writer };
      return {
        reader: context((value) => `const ${value} = ${reader};\nif (${fill(condition, value)}) {\n${BODY}\n}`),
        writer,
      };
    }
    case "element":
      return { reader: reader && `${reader}[0]`, writer: within(`[${HOLE}]`) };
    case "tuple": {
      const filler = (type: Type, at: number): string =>
        at === step.index
          ? HOLE
          : place.declare(`step ${index} ${at}`, `item${at}`, () =>
              place.spell(type, { fidelity: "subtype", minimal: true }),
            );
      return {
        reader: reader && `${reader}[${step.index}]`,
        writer: within(`[${step.elements.map(filler).join(", ")}]`),
      };
    }
    case "awaited":
      return {
        reader: context((value) => `${reader}.then((${value}) => {\n${BODY}\n});`),
        writer: within(`Promise.resolve(${HOLE})`),
      };
    case "argument": {
      const helper = (label: string, signature: (whole: string, argument: string) => string): string =>
        place.marker(`step ${index} ${label}`, label, (marker) => {
          const printer = new SpellingPrinter(
            { ...place.spellingContext, scope: new Map() },
            { fidelity: "exact", minimal: true },
          );
          const text = printer.generic(place.version.types.typeParametersOf(step.generic), (head, names) => {
            return head + signature(printer.typeName(step.generic) + angled(names), names[step.index] ?? "never");
          });
          return { kind: "declaration", text: `declare function ${marker}${text};` };
        });
      if (!step.contravariant) {
        return {
          reader: reader && `${helper("contentOf", (whole, argument) => `(holder: ${whole}): ${argument}`)}(${reader})`,
          writer: within(`${helper("holding", (whole, argument) => `(content: ${argument}): ${whole}`)}(${HOLE})`),
        };
      }
      const receiver = helper("receiving", (whole, argument) => `(use: (value: ${argument}) => void): ${whole}`);
      const sender = helper("sendTo", (whole, argument) => `(target: ${whole}): (value: ${argument}) => void`);
      return {
        reader:
          writer &&
          place.marker(`step ${index}`, name, (value) => ({
            kind: "context",
            text: fill(writer, `${receiver}((${value}) => {\n${BODY}\n})`),
          })),
        writer: reader && `${sender}(${reader})(${HOLE});`,
      };
    }
  }
}

/** What a step adds to a path. */
export function stepText(step: Step): string {
  if (step.kind === "element") return "[]";
  if (step.kind === "tuple") return `[${step.index}]`;
  return step.kind === "argument" ? `<${step.index}>` : "";
}
