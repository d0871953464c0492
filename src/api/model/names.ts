import type { Condition } from "../../compiler/consumer-project.js";
import { lazy } from "../../remember.js";
import { specifierFor } from "../program/entries/resolve-entries.js";
import { accessor } from "../program/syntax.js";
import { stepText } from "../types/parts.js";
import { baseNameOf } from "./bases.js";
import { nodesOf } from "./declarations.js";
import { conditionFor } from "./deep-imports.js";
import { entryKeyOf } from "./entry-points.js";
import { isInstanceShape } from "./instance-shapes.js";
import { itemKeyOf } from "./items.js";
import { keysOf } from "./manifest.js";
import { fieldPathOf } from "./manifest-fields.js";
import { keyTypeOf, memberNameOf } from "./members.js";
import { entryOf, isOfManifest, type Place, type Typed } from "./place.js";
import { asserts } from "./signatures.js";
import { typeParameterNameOf } from "./type-parameters.js";

/** How people name it, such as `connect(options).retry.limit`. */
export const pathOf: (place: Place) => string = lazy((place: Place) => {
  if (place.kind === "Package") return "package.json";
  if (place.kind === "ManifestEntry") return keysOf(place).join(".");
  if (place.kind === "ManifestField") return fieldPathOf(place);
  if (place.kind === "DeepImport") return place.subpath;
  if (place.kind === "EntryPoint") return place.resolved.subpath ?? place.resolved.specifier;
  if (place.kind === "Item" && place.parent.kind === "EntryPoint") return accessor(place.name).replace(/^\./, "");
  return pathOf(place.parent) + pathEnd(place);
});

function pathEnd(place: Place): string {
  switch (place.kind) {
    case "Item":
      return accessor(place.name);
    case "EnumMember":
      return accessor(place.symbol.name);
    case "TypeParameter":
      return `<${typeParameterNameOf(place)}>`;
    case "Shape":
      return place.part.route.map(stepText).join("");
    case "Member":
      return place.facts.key.kind === "name" ? accessor(memberNameOf(place)) : memberNameOf(place);
    case "IndexSignature":
      return `[${keyTypeOf(place)}]`;
    case "Signature":
      return place.invocation === "construct" ? ".constructor" : "";
    case "Parameter":
      return `(${place.facts.name})`;
    case "ThisParameter":
      return "(this)";
    case "Result":
    case "Predicate":
      return "()";
    default:
      return "";
  }
}

/** Tells it from its siblings, in a way that does not depend on the version. */
export function stepOf(place: Place): string {
  switch (place.kind) {
    case "Package":
      return "package";
    case "ManifestEntry":
    case "DeepImport":
      return pathOf(place);
    case "ManifestField":
    case "DocTag":
    case "Mention":
    case "Type":
      return place.step;
    case "EntryPoint":
      return entryKeyOf(place);
    case "Item":
      return itemKeyOf(place);
    case "EnumMember":
      return `member ${place.symbol.name}`;
    case "TypeParameter":
      return `<${place.position}>`;
    case "Value":
      return "(value)";
    case "Definition":
      return "(type)";
    case "Shape":
      return `{${isInstanceShape(place) ? "instance " : ""}${place.position}}`;
    case "Base":
      return `base ${baseNameOf(place)}`;
    case "Member": {
      const { key } = place.facts;
      const known = key.kind === "symbol" && key.symbol && place.version.names.nameOf(key.symbol, "value");
      return known ? `[${known}]` : key.kind === "name" ? `.${key.text}` : memberNameOf(place);
    }
    case "IndexSignature":
      return `[key ${keyTypeOf(place)}]`;
    case "Signature":
      return `${place.invocation} ${place.position}`;
    case "Parameter":
      return `(${place.position})`;
    case "ThisParameter":
      return "(this)";
    case "Result":
      return "(result)";
    case "Predicate":
      return `(${asserts(place) ? "asserts" : "is"} ${place.predicate.parameterIndex ?? "this"})`;
  }
}

export const keyOf: (place: Place) => string = lazy((place: Place) =>
  place.parent && place.depth > 1 ? `${keyOf(place.parent)} > ${stepOf(place)}` : stepOf(place),
);

/** What users import to reach it. */
export function specifierOf(place: Place): string {
  const { importName } = place.version.loaded;
  if (isOfManifest(place)) return importName;
  return place.kind === "DeepImport" ? specifierFor(importName, place.subpath) : entryOf(place).resolved.specifier;
}

export function conditionOf(place: Place): Condition | null {
  if (isOfManifest(place)) return null;
  return place.kind === "DeepImport" ? conditionFor(place.subpath) : entryOf(place).resolved.condition;
}

/** What a value of it is called. A class's instance is `client`, and a constant `LIMIT` is read into `limit`. */
export function valueNameOf(place: Typed): string {
  switch (place.kind) {
    case "Value":
    case "Definition": {
      const { name } = place.parent;
      const declared = name === "default" ? (nodesOf(place)[0]?.name?.text ?? "value") : name;
      return declared.replace(/^[A-Z_\d]+$|^[A-Z]+(?=[A-Z][a-z])|^[A-Z]/, (start) => start.toLowerCase());
    }
    case "Member":
      return memberNameOf(place);
    case "IndexSignature":
      return "value";
    case "Parameter":
      return place.facts.name;
    case "ThisParameter":
      return "receiver";
    case "Result":
      return "result";
    case "Predicate":
      return place.predicate.parameterName ?? "receiver";
  }
}
