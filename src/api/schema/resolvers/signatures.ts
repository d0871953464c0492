import { callWith } from "../../codegen/uses/call-with.js";
import { callInferringFrom, hasNoInfer, takenCallOf } from "../../codegen/uses/inference-uses.js";
import * as uses from "../../codegen/uses/signature-uses.js";
import { signatureCanonicalOf } from "../../diff/canonical.js";
import { signatureDisplayOf } from "../../diff/contrasts.js";
import { displacerOf, hasMoved, isOvertaken, otherVersionHasKind } from "../../diff/moves.js";
import { pathOf } from "../../model/names.js";
import * as signatures from "../../model/signatures.js";
import { inlineWriteOf, isAccepted, isProduced } from "../../usage/reach.js";
import type { ResolverTable } from "../resolver-table.js";

export const SIGNATURE_RESOLVERS: ResolverTable<"Signature" | "SignaturePart" | "Parameter" | "Result" | "Predicate"> =
  {
    Signature: {
      kind: (signature) => signature.invocation,
      position: (signature) => signature.position,
      overloaded: signatures.isOverloaded,
      other_version_has_kind: otherVersionHasKind,
      overtaken: isOvertaken,
      visibility: signatures.constructorVisibilityOf,
      abstract: signatures.isAbstractSignature,
      has_rest: signatures.hasRest,
      canonical: signatureCanonicalOf,
      display: signatureDisplayOf,
      called: ({ parent }) => isProduced(parent),
      implemented: ({ parent }) => isAccepted(parent),
      implemented_inline: (signature) => inlineWriteOf(signature) !== null,
      minimal_call: uses.minimalCallOf,
      full_call: uses.fullCallOf,
      taken_call: takenCallOf,
      inferred_call: uses.inferredCallOf,
      use: (signature) => uses.signatureUseOf(signature),
      implementation: uses.signatureImplementationOf,
      parameter: signatures.parametersOf,
      this_parameter: signatures.thisParameterOf,
      result: signatures.resultOf,
      predicate: signatures.predicateOf,
    },
    SignaturePart: {
      owner: ({ parent }) => pathOf(parent),
    },
    Parameter: {
      position: (parameter) => parameter.position,
      rest: ({ facts }) => facts.rest,
      omittable: signatures.isOmittable,
      moved: hasMoved,
      displacer: displacerOf,
      call_with: callWith,
      no_infer: hasNoInfer,
      inferring_call: callInferringFrom,
    },
    Result: {
      is_this: ({ parent }) => signatures.returnsThis(parent),
      chaining: uses.chainingOf,
    },
    Predicate: {
      asserts: signatures.asserts,
    },
  };
