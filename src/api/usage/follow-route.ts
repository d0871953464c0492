import type { Shape } from "../model/place.js";
import { inferring, type Read, type Write } from "./access.js";
import { narrowingOf } from "./narrowing.js";
import { isHeard, isHeld, isSent, takesList } from "./type-arguments.js";

/** Each is worked out only when it is asked for, since that can take a search of the whole API. */
export interface Access {
  read(): Read | null;
  write(): Write | null;
}

/** From the access to a place's type, the access to a shape inside it, or to what lies `count` steps along the way. */
export function followRoute(shape: Shape, start: Access, count?: number): Access {
  return shape.part.route.slice(0, count).reduce((outer: Access, step, index): Access => {
    const leg = { shape, index };
    const reading =
      <T>(make: (from: Read) => T) =>
      (): T | null => {
        const from = outer.read();
        return from && make(from);
      };
    const writing =
      <T>(make: (into: Write) => T) =>
      (): T | null => {
        const into = outer.write();
        return into && make(into);
      };

    switch (step.kind) {
      case "variant":
        return {
          read: reading((from): Read | null => {
            const tests = narrowingOf(shape.version, step.union, step.variant);
            return tests && (tests.length === 0 ? { kind: "defined", from } : { kind: "narrow", from, tests, leg });
          }),
          write: outer.write,
        };
      case "element":
        return {
          read: reading((from) => ({ kind: "element", from, index: 0 })),
          write: writing((into) => ({ kind: "list", into })),
        };
      case "tuple":
      case "passed":
        return {
          read: reading((from) => (step.kind === "tuple" ? { kind: "element", from, index: step.index } : null)),
          write: writing((into) => ({ kind: "tuple", into, position: step.index, elements: step.elements, leg })),
        };
      case "awaited":
        return {
          read: reading((from) => ({ kind: "await", from, leg })),
          write: writing((into) => ({ kind: "promise", into })),
        };
      case "extension":
        return { read: outer.read, write: () => null };
      case "receiver":
        return { read: writing((into) => ({ kind: "receiver", into, leg })), write: () => null };
      case "instance":
        if (step.given.length === 0 && !step.guessed) return outer;
        return {
          read: reading((from) => ({ kind: "given", from, leg: { ...leg, given: step.given } })),
          write: writing((into) => ({ kind: "given", into, leg: { ...leg, given: step.given } })),
        };
      case "entry":
        return {
          read: reading((from) => ({ kind: "entry", from, key: step.name })),
          write: writing((into) => ({ kind: "entry", into, key: step.name })),
        };
      case "part":
        return { read: outer.read, write: writing((into) => ({ kind: "join", into, others: step.others, leg })) };
      case "optional":
        return { read: () => null, write: outer.write };
      case "constraint":
        return { read: () => null, write: writing((into) => inferring(into, step.parameter)) };
      default: {
        const [{ version }, at] = [shape, { ...leg, generic: step.generic, position: step.index }];
        const content = reading((from): Read => ({ kind: "content", from, leg: at }));
        const hold = writing(
          (into): Write => (takesList(version, step) ? { kind: "list", into } : { kind: "hold", into, leg: at }),
        );
        const listen = writing((into): Read | null =>
          isHeard(version, step) ? { kind: "listen", into, leg: at } : null,
        );
        const send = reading((target): Write | null =>
          isSent(version, step) ? { kind: "send", target, leg: at } : null,
        );
        return isHeld(version, step)
          ? { read: () => content() ?? listen(), write: () => hold() ?? send() }
          : { read: listen, write: send };
      }
    }
  }, start);
}
