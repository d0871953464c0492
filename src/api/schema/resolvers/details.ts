import { spellAt } from "../../codegen/stand-ins.js";
import { canonicalAt } from "../../diff/canonical.js";
import * as declarations from "../../model/declaration.js";
import { linksOf, plainTextOf } from "../../model/docs/doc-tags.js";
import { fieldKindOf, fieldsIn } from "../../model/manifest-fields.js";
import * as types from "../../model/resolved-types.js";
import { definedBy, isReadonlyList, typeDeclarationsOf, typeDisplayOf, typeKindOf } from "../../model/type-facts.js";
import type { ResolverTable } from "../resolver-table.js";

export const DETAIL_RESOLVERS: ResolverTable<"ManifestField" | "DocTag" | "Mention" | "Declaration" | "Type"> = {
  ManifestField: {
    name: ({ keys }) => String(keys.at(-1)),
    section: ({ keys }) => String(keys[0]),
    depth: ({ keys }) => keys.length,
    kind: fieldKindOf,
    value: ({ value }) => (typeof value === "string" ? value : JSON.stringify(value)),
    field: fieldsIn,
  },
  DocTag: {
    name: (tag) => tag.name,
    subject: (tag) => tag.subject,
    text: (tag) => tag.text,
    plain_text: plainTextOf,
    links: linksOf,
  },
  Mention: {
    kind: (mention) => mention.form,
    name: (mention) => mention.name,
    declaration: (mention) => mention.declaration,
  },
  Declaration: {
    name: declarations.declaredNameOf,
    qualified_name: declarations.qualifiedNameOf,
    kind: declarations.declaredKindOf,
    origin: declarations.originOf,
    dependency: declarations.dependencyOf,
    exported: declarations.isExportedDeclaration,
    tags: declarations.declaredTagsOf,
    span: declarations.declaredSpanOf,
  },
  Type: {
    kind: ({ version, type }) => typeKindOf(version, type),
    display: typeDisplayOf,
    canonical: (place) => canonicalAt(place, place.type, { optional: place.omitsUndefined, self: definedBy(place) }),
    literal: ({ type }) => (type.isLiteralType() ? String(type.value) : null),
    literal_kind: ({ type }) => (type.isLiteralType() ? typeof type.value : null),
    spelling: (place) => spellAt(place, place.type, { fidelity: "exact" }),
    readonly: isReadonlyList,
    optional: ({ arity }) => arity === "optional",
    rest: ({ arity }) => arity === "rest",
    declaration: ({ version, type }) => typeDeclarationsOf(version, type),
    member: types.typeMembersOf,
    alternative: types.alternativesOf,
    widest_alternative: types.widestAlternativesOf,
    type_argument: types.typeArgumentsOf,
    element: types.elementsOf,
    awaited: (place) => types.awaitedTypesOf(place)[0] ?? null,
    operand: types.typeOperandsOf,
  },
};
