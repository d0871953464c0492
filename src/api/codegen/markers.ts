import { lazy } from "../../remember.js";
import { type Versions, versionsOf } from "../diff/versions.js";
import type { Place } from "../model/place.js";
import { BRIEF, createSnippets, MARKER, type Snippet, type Snippets } from "./snippets.js";

export const snippetsOf: (versions: Versions) => Snippets = lazy((_: Versions) => createSnippets());

/** The marker of a snippet that does not belong to one place. */
export function sharedMarker(place: Place, identity: string, name: string, make: (marker: string) => Snippet): string {
  return snippetsOf(versionsOf(place.version)).marker(identity, name, make);
}

/** The marker of a snippet that belongs to this place. */
export function marker(place: Place, purpose: string, name: string, make: (marker: string) => Snippet): string {
  return sharedMarker(place, `${place.id} ${purpose}`, name, make);
}

/** Code that is put together only if a witness comes to need it, for fields that lints test for null. */
export function later(place: Place, purpose: string, code: () => string): string {
  return marker(place, purpose, "code", () => ({ kind: "choice", group: purpose, options: [code()] }));
}

/** The code with `part` in its own text. A choice that holds it gives way to its first option. */
export function exposing(place: Place, code: string, part: string): string {
  return code.replace(MARKER, (whole, _, id) => {
    const snippet = snippetsOf(versionsOf(place.version)).get(id);
    const usual = snippet?.kind === "choice" ? exposing(place, snippet.options[0] ?? "", part) : "";
    return usual.includes(part) ? usual : whole;
  });
}

/** How many shorter forms of a use are tried. That cannot change a verdict. */
const MAX_BRIEF_FORMS = 3;

/** Code that has shorter forms, which are worked out only for a witness that needs them. */
export function abridgeable(place: Place, purpose: string, full: string, shorter: () => readonly string[]): string {
  return marker(place, `abridgeable ${purpose}`, "code", () => {
    let forms: readonly string[] | undefined;
    const formAt = (index: number): string => {
      forms ??= shorter();
      return forms[index] ?? full;
    };
    const others = Array.from({ length: MAX_BRIEF_FORMS }, (_, index) =>
      later(place, `abridged ${purpose} ${index}`, () => formAt(index)),
    );
    return { kind: "choice", group: BRIEF.use, options: [full, ...others] };
  });
}

/** Whether code is long enough to be worth abridging. */
export function isLong(code: string): boolean {
  return code.length > 400;
}

/** The marker of a name for the use to declare. */
export function localName(place: Place, name: string, purpose: string = name): string {
  return marker(place, `name ${purpose}`, name, () => ({ kind: "name" }));
}

/** The marker of a constant that the set-up declares. */
export function declared(place: Place, purpose: string, name: string, type: () => string): string {
  return marker(place, purpose, name, (own) => ({ kind: "declaration", text: `declare const ${own}: ${type()};` }));
}

/** The marker of statements around the use. It stands for `name`, or for nothing without one. */
export function context(place: Place, purpose: string, name: string, text: (marker: string) => string): string {
  return marker(place, purpose, name, (own) => ({ kind: "context", text: text(own) }));
}

/** The name of a marker that relies on a call's result. That is a use, so controls leave it out. */
export const RELIED = "$relied";

function withoutReliance(code: string): string {
  return code.replace(MARKER, (whole, name) => (name === RELIED ? "" : whole));
}

/** Adds a control to code: `way` is how to get as far as the code does without its use. */
export function controlled(place: Place, code: string | null, purpose: string, way: () => string): string | null {
  return code === null
    ? null
    : code + marker(place, `control ${purpose}`, "", () => ({ kind: "control", text: withoutReliance(way()) }));
}
