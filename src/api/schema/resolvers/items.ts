import { ModifierFlags } from "../../../compiler/typescript.js";
import { referenceTo } from "../../codegen/references.js";
import { instanceTypeOf, standInOf } from "../../codegen/stand-ins.js";
import * as uses from "../../codegen/uses/item-uses.js";
import { literalUseOf } from "../../codegen/uses/literal-use.js";
import { callWithStandIns, signatureInstanceUseOf } from "../../codegen/uses/signature-uses.js";
import {
  defaultUseOf,
  fallbackUseOf,
  useAtConstraintOf,
  useWith,
  useWithout,
} from "../../codegen/uses/type-parameter-uses.js";
import { varianceUseOf } from "../../codegen/uses/variance-use.js";
import { constraintCanonicalOf, defaultCanonicalOf } from "../../diff/canonical.js";
import { constraintDisplayOf, constraintOnlyHereOf, defaultDisplayOf } from "../../diff/contrasts.js";
import { exportSpanOf } from "../../diff/export-span.js";
import { defaultGrowthOf } from "../../diff/growth.js";
import { positionInCounterpartOf } from "../../diff/moves.js";
import { knownAsOf } from "../../diff/public-names.js";
import { declarationFor } from "../../model/declaration.js";
import { nodesOf } from "../../model/declarations.js";
import * as items from "../../model/items.js";
import { constraintTypesOf, defaultTypesOf } from "../../model/resolved-types.js";
import { typeParameterNameOf, typeParametersOf } from "../../model/type-parameters.js";
import { definitionOf, enumValueOf, valueMeaningOf } from "../../model/typed.js";
import { hasModifier } from "../../program/nodes.js";
import { varianceOf } from "../../usage/variance.js";
import type { ResolverTable } from "../resolver-table.js";

export const ITEM_RESOLVERS: ResolverTable<"Generic" | "Item" | "Enum" | "EnumMember" | "TypeParameter"> = {
  Generic: {
    type_parameter: typeParametersOf,
    with_type_arguments: (owner) => (owner.kind === "Item" ? uses.itemWithStandIns(owner) : callWithStandIns(owner)),
    instance_use: (owner) => (owner.kind === "Item" ? uses.itemInstanceUseOf(owner) : signatureInstanceUseOf(owner)),
  },
  Item: {
    name: (item) => item.name,
    scope: items.scopeOf,
    is_value: (item) => item.isValue,
    is_type: items.isType,
    is_namespace: items.isNamespace,
    is_interface: items.isInterface,
    is_export_assignment: (item) => item.isExportAssignment,
    abstract: items.isAbstractClass,
    const: items.isConst,
    known_as: knownAsOf,
    reference: (item) => referenceTo(item),
    type_reference: instanceTypeOf,
    use: uses.itemUseOf,
    augmentation: uses.augmentationOf,
    contributions: items.contributionsOf,
    export_span: exportSpanOf,
    declaration: (item) => declarationFor(item.version, item.symbol, items.isType(item) ? "type" : "value"),
    value: valueMeaningOf,
    definition: definitionOf,
    nested: items.itemsIn,
  },
  Enum: {
    enum_member: items.enumMembersOf,
    member_union: uses.memberUnionOf,
  },
  EnumMember: {
    name: ({ symbol }) => symbol.name,
    value: enumValueOf,
    reference: uses.enumMemberReference,
    type_reference: uses.enumMemberAsType,
  },
  TypeParameter: {
    name: typeParameterNameOf,
    position: (parameter) => parameter.position,
    position_in_counterpart: positionInCounterpartOf,
    const: (parameter) => hasModifier(nodesOf(parameter)[0], ModifierFlags.Const),
    constraint: constraintCanonicalOf,
    constraint_display: constraintDisplayOf,
    constraint_only_here: constraintOnlyHereOf,
    default: defaultCanonicalOf,
    default_display: defaultDisplayOf,
    default_growth: defaultGrowthOf,
    constraint_type: (parameter) => constraintTypesOf(parameter)[0] ?? null,
    default_type: (parameter) => defaultTypesOf(parameter)[0] ?? null,
    stand_in: standInOf,
    variance: varianceOf,
    variance_use: varianceUseOf,
    use_with: (parameter) => useWith(parameter, standInOf(parameter)),
    use_without: useWithout,
    use_at_constraint: useAtConstraintOf,
    default_use: defaultUseOf,
    fallback_use: fallbackUseOf,
    literal_use: literalUseOf,
  },
};
