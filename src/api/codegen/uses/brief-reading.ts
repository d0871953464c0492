import { unmatchedOf } from "../../diff/contrasts.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import type { Typed } from "../../model/place.js";
import { unionMembersOf } from "../../model/typed.js";
import { parenthesize } from "../../program/syntax.js";
import { abridgeable, localName } from "../markers.js";
import { spellAt } from "../stand-ins.js";
import { tellingTagOf } from "../telling-tag.js";

/**
 * Reads a place as the union `expected`. The shorter forms do not list its members, but name one that the other version
 * has gained: as what the value is not, or as what old members with the same tag have to cover.
 */
export function abridgeableReading(place: Typed, expected: string, read: string): string {
  const [received, value] = [localName(place, "received"), localName(place, "value", "read value")];
  let found: string[] | undefined;
  const checks = (): string[] => (found ??= findChecks());
  const findChecks = (): string[] => {
    const [other, members] = [counterpartOf(place), unionMembersOf(place)];
    return (other ? unmatchedOf(other).slice(0, 3) : []).flatMap((type) => {
      const tag = other && tellingTagOf({ version: other.version, type }, place.version, members);
      if (!tag) return [];
      const rest = `Exclude<typeof ${value}, ${tag.text}>`;
      const kept = tag.sharers.map((each) => parenthesize(spellAt(place, each, { fidelity: "supertype" })));
      return `;\nconst ${received}: ${[rest, ...kept].join(" | ")} = ${value};`;
    });
  };
  // The read stays outside, since it holds the control.
  const head = abridgeable(place, "head", `const ${received}: ${expected} = `, () =>
    checks().map(() => `const ${value} = `),
  );
  return head + read + abridgeable(place, "tail", ";", checks);
}
