import { writeCode } from "../../codegen/access-code.js";
import { accessorOf } from "../../codegen/keys.js";
import { spellAt } from "../../codegen/stand-ins.js";
import { canDeclareSubclass, overrideOf, subclassOf } from "../../codegen/subclasses.js";
import { baseUseOf } from "../../codegen/uses/base-use.js";
import { assignmentToVariable } from "../../codegen/uses/item-uses.js";
import { lostCaseUseOf } from "../../codegen/uses/lost-case.js";
import * as uses from "../../codegen/uses/shape-uses.js";
import { readExpressionOf, readingOf, writeStatementOf, writingOf } from "../../codegen/uses/typed-uses.js";
import { expectedOf, instanceOf, sampleOf, spellingOf } from "../../codegen/values.js";
import { assignedCanonicalOf, baseCanonicalOf, canonicalOf, deepCanonicalOf } from "../../diff/canonical.js";
import { assignedDisplayOf, displayOf, onlyHereOf } from "../../diff/contrasts.js";
import { dependenciesOf, newDependenciesOf } from "../../diff/dependencies.js";
import { growthOf, isGainedKey } from "../../diff/growth.js";
import { coveringIndexOf, isOnOtherSide, lostMembersOf } from "../../diff/moves.js";
import { basesOf } from "../../model/bases.js";
import { typeSpanOf } from "../../model/declarations.js";
import { apparentShapesOf } from "../../model/further-shapes.js";
import * as members from "../../model/members.js";
import { valueNameOf } from "../../model/names.js";
import type { ResolvedType } from "../../model/place.js";
import { isSealed, isTaggedSealed } from "../../model/public-api.js";
import { resolvedTypesOf } from "../../model/resolved-types.js";
import * as shapes from "../../model/shapes.js";
import { signaturesOf } from "../../model/signatures.js";
import { categoryOf, isConstant, isOptional } from "../../model/typed.js";
import { isGivenInPart } from "../../usage/given-in-part.js";
import { isAccepted, isHandle, isProduced, isWritten } from "../../usage/reach.js";
import type { ResolverTable } from "../resolver-table.js";

export const TYPE_RESOLVERS: ResolverTable<
  "Typed" | "Value" | "Definition" | "Shape" | "Base" | "Member" | "IndexSignature"
> = {
  Typed: {
    name: valueNameOf,
    canonical: canonicalOf,
    deep_canonical: deepCanonicalOf,
    display: displayOf,
    category: categoryOf,
    is_promise: (place) => categoryOf(place) === "promise",
    only_here: onlyHereOf,
    growth: growthOf,
    dependencies: dependenciesOf,
    new_dependencies: newDependenciesOf,
    optional: isOptional,
    constant: isConstant,
    produced: isProduced,
    accepted: isAccepted,
    spelling: spellingOf,
    expected: expectedOf,
    sample: sampleOf,
    read: readExpressionOf,
    write: writeStatementOf,
    reading: readingOf,
    writing: writingOf,
    lost_case_use: lostCaseUseOf,
    type_span: typeSpanOf,
    shape: shapes.ownShapesIn,
    apparent_shape: apparentShapesOf,
    type: (place) => resolvedTypesOf(place)[0] as ResolvedType,
  },
  Value: {
    assignment: assignmentToVariable,
  },
  Definition: {
    instance: instanceOf,
    construction: (definition) => writeCode({ kind: "construct", definition }),
  },
  Shape: {
    name: shapes.shapeNameOf,
    exported: shapes.isExported,
    is_class: shapes.isClass,
    static: shapes.isStatic,
    handle: isHandle,
    sealed: isSealed,
    tagged_sealed: isTaggedSealed,
    subclassable: canDeclareSubclass,
    produced: isProduced,
    accepted: isAccepted,
    written: isWritten,
    given_in_part: isGivenInPart,
    callable: (shape) => shapes.structureOf(shape).calls.length > 0,
    constructible: (shape) => shapes.structureOf(shape).constructs.length > 0,
    spelling: (shape) => spellAt(shape, shape.part.type, { fidelity: "exact" }),
    read: uses.shapeReadOf,
    implementation: uses.shapeImplementationOf,
    implementation_by_interface: uses.implementationByInterfaceOf,
    subclass: subclassOf,
    member: members.membersOf,
    index_signature: members.indexSignaturesOf,
    signature: signaturesOf,
    base: basesOf,
  },
  Base: {
    name: ({ name }) => name.symbol.name,
    canonical: baseCanonicalOf,
    lost_members: lostMembersOf,
    use: baseUseOf,
    type: (base) => resolvedTypesOf(base)[0] as ResolvedType,
    spelling: (base) => spellAt(base, base.type, { fidelity: "exact", minimal: true }),
  },
  Member: {
    is_method: ({ facts }) => facts.isMethod,
    form: members.formOf,
    visibility: ({ facts }) => facts.visibility,
    static: ({ parent }) => shapes.isStatic(parent),
    abstract: members.isAbstractMember,
    readonly: ({ facts }) => facts.readonly,
    has_getter: members.hasGetter,
    has_setter: members.hasSetter,
    inherited: members.isInherited,
    gained_key: isGainedKey,
    on_other_side: isOnOtherSide,
    assigned_canonical: assignedCanonicalOf,
    assigned_display: assignedDisplayOf,
    assigned_sample: uses.assignedSampleOf,
    accessor: accessorOf,
    use: uses.memberUseOf,
    assignment: uses.assignmentTo,
    override: overrideOf,
    covering_index: coveringIndexOf,
  },
  IndexSignature: {
    key_type: members.keyTypeOf,
    readonly: ({ info }) => info.isReadonly,
    use: uses.indexUseOf,
    use_at_key: uses.useAtKeyOf,
    assignment: uses.assignmentTo,
  },
};
