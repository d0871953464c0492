// Functions between a generic and one of its type arguments. The compiler infers the argument, in whichever version is compiled.

import type { Place, Typed, TypeParameter } from "../model/place.js";
import { typeParametersOf } from "../model/type-parameters.js";
import { typeOf } from "../model/typed.js";
import { definerOf } from "../program/frameworks.js";
import { identityOf } from "../program/nodes.js";
import { angled } from "../program/syntax.js";
import { rolesOf } from "../usage/roles.js";
import type { Argument } from "../usage/type-arguments.js";
import { marker } from "./markers.js";
import { SpellingPrinter } from "./spelling-printer.js";
import { contextAt } from "./stand-ins.js";

export type HelperName = "contentOf" | "receiving" | "holding" | "sendTo";

const SIGNATURES: Record<HelperName, (whole: string, held: string) => string> = {
  contentOf: (whole, held) => `(holder: ${whole}): ${held}`,
  receiving: (whole, held) => `(use: (value: ${held}) => void): ${whole}`,
  holding: (whole, held) => `(content: ${held}): ${whole}`,
  sendTo: (whole, held) => `(target: ${whole}): (value: ${held}) => void`,
};

/** The marker of its declaration. */
export function argumentHelper(place: Place, { generic, index }: Argument, name: HelperName): string {
  const { version } = place;
  const purpose = `${name} ${identityOf(generic)} ${index}`;
  /** Users write a generic of the package as a literal, in which the content is checked for members that it does not have. */
  const exactly = (held: string): string => {
    if (version.fileOf(generic)?.dependency !== null || !rolesOf(version).isImplemented(generic)) return held;
    const [group, options] = ["exact content", [held, `NoInfer<${held}>`]];
    return marker(place, `content ${purpose}`, "type", () => ({ kind: "choice", group, options }));
  };
  const signature = (whole: string, held: string): string =>
    SIGNATURES[name](whole, name === "holding" ? exactly(held) : held);
  return marker(place, purpose, name, (own) => {
    const props = index === 0 && definerOf(version, generic)?.propsMember;
    if (props)
      return { kind: "declaration", text: `declare function ${own}<P>${signature(`new () => { ${props}: P }`, "P")};` };
    const printer = new SpellingPrinter(
      { ...contextAt(place), scope: new Map() },
      { fidelity: "exact", minimal: true },
    );
    const text = printer.generic(
      version.types.typeParametersOf(generic),
      (head, names) => head + signature(printer.typeName(generic) + angled(names), names[index] ?? "never"),
    );
    return { kind: "declaration", text: `declare function ${own}${text};` };
  });
}

/** The same as `contentOf`, from a value that a call gives to the type argument that the call has taken. */
export function helperFrom(place: Typed, parameter: TypeParameter): string {
  return marker(place, `content ${parameter.id}`, "contentOf", (own) => {
    const types = typeParametersOf(parameter.parent).map(({ type }) => type);
    const printer = new SpellingPrinter(contextAt(parameter.parent.parent), { fidelity: "exact", minimal: true });
    const text = printer.generic(
      types,
      (head, names) => head + SIGNATURES.contentOf(printer.print(typeOf(place)), names[parameter.position] ?? "never"),
      false,
    );
    return { kind: "declaration", text: `declare function ${own}${text};` };
  });
}
