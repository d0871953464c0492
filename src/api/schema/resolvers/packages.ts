import SemVer from "semver/classes/semver.js";
import { updateBetween } from "../../../packages/update-between.js";
import { lazy, remember } from "../../../remember.js";
import { setUpOf } from "../../codegen/references.js";
import { compilerNeedsOf, declarationsForOldestOf } from "../../diff/compilers/declaration-entries.js";
import { lostToNode10 } from "../../diff/compilers/legacy-entries.js";
import { comparedEntriesOf } from "../../diff/loading/changed-entries.js";
import { codeOf, runtimeEntryOf } from "../../diff/loading/code-of.js";
import { linksInNode } from "../../diff/loading/new-faults.js";
import { runtimeEntriesOf } from "../../diff/loading/runtime-entries.js";
import { isInLockstep } from "../../diff/lockstep.js";
import { coversCounterpart } from "../../diff/manifest-coverage.js";
import { isSpecifierInOtherVersion } from "../../diff/moves.js";
import { isInContext, isInOption } from "../../diff/options.js";
import type { PackageDiff } from "../../diff/package-diff.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { onlyIn, surfaceOf, wholeSurfaceOf } from "../../diff/surface.js";
import { isUnderscored } from "../../diff/underscored.js";
import { type Versions, versionsOf } from "../../diff/versions.js";
import { MAX_PLACES, refuse } from "../../diff/walk.js";
import { childrenOf } from "../../model/children.js";
import { isDeprecated, spanOf, tagsOf } from "../../model/declarations.js";
import { deepImportsOf, isStandalone } from "../../model/deep-imports.js";
import { docTagsOf } from "../../model/docs/doc-tags.js";
import { summaryOf } from "../../model/docs/summary.js";
import * as entries from "../../model/entry-points.js";
import { itemsIn } from "../../model/items.js";
import { hasExports, manifestEntriesOf } from "../../model/manifest.js";
import { allFieldsOf } from "../../model/manifest-fields.js";
import { mentionsOf, ownMentionsOf, reachableMentionsOf } from "../../model/mentions/mentions.js";
import { conditionOf, keyOf, pathOf, specifierOf } from "../../model/names.js";
import { ancestorsOf, type EntryPoint, type Item, type Package, type Place } from "../../model/place.js";
import { isPublicApi, isTaggedNonPublic } from "../../model/public-api.js";
import { mapSubpath } from "../../program/entries/runtime-target.js";
import type { ResolverTable } from "../resolver-table.js";

/** The places whose ids a query has asked for, so that a row can stand for its place. */
export const placesById = lazy((_: Versions) => new Map<number, Place>());

const allItemsOf = lazy((entry: EntryPoint): Item[] => {
  const items = [...itemsIn(entry)];
  for (const item of items) if (items.push(...itemsIn(item)) > MAX_PLACES) refuse(item);
  return items;
});

const numbersOf = ({ version }: Package): SemVer => new SemVer(version.loaded.pkg.version);

export const PACKAGE_RESOLVERS: ResolverTable<
  "PackageDiff" | "Span" | "Place" | "Package" | "DeepImport" | "ManifestEntry" | "EntryPoint"
> = {
  PackageDiff: {
    baseline: (diff) => diff.baseline,
    current: (diff) => diff.current,
    declared_update: ({ declaredUpdate, baseline, current }) =>
      declaredUpdate ?? updateBetween(baseline.version.loaded.pkg.version, current.version.loaded.pkg.version),
    oldest_typescript: ({ oldestCompiler }) => oldestCompiler?.version ?? null,
    added: (diff) => onlyIn(diff.current),
    removed: (diff) => onlyIn(diff.baseline),
  },
  Span: {
    side: (span) => span.side,
    filename: (span) => span.filename,
    begin_line: (span) => span.beginLine,
    begin_column: (span) => span.beginColumn,
    end_line: (span) => span.endLine,
    end_column: (span) => span.endColumn,
  },
  Place: {
    id: (place) => remember(placesById(versionsOf(place.version)), place.id, () => place).id,
    key: keyOf,
    path: pathOf,
    specifier: specifierOf,
    condition: conditionOf,
    public_api: isPublicApi,
    tagged_non_public: isTaggedNonPublic,
    tags: tagsOf,
    deprecated: isDeprecated,
    within_deprecated: (place) => ancestorsOf(place).some(isDeprecated),
    span: spanOf,
    underscored: isUnderscored,
    in_option: isInOption,
    in_context: isInContext,
    counterpart: counterpartOf,
    parent: (place) => place.parent,
    child: childrenOf,
    summary: summaryOf,
    doc_tag: docTagsOf,
    mention: (place, parameters) => (parameters.through_exports ? reachableMentionsOf : mentionsOf)(place),
    own_mention: ownMentionsOf,
  },
  Package: {
    name: ({ version }) => version.loaded.pkg.name,
    version: ({ version }) => version.loaded.pkg.version,
    major: (pkg) => numbersOf(pkg).major,
    minor: (pkg) => numbersOf(pkg).minor,
    patch: (pkg) => numbersOf(pkg).patch,
    prerelease: (pkg) => numbersOf(pkg).prerelease.join(".") || null,
    surface: (pkg, parameters) => (parameters.non_public ? wholeSurfaceOf : surfaceOf)(pkg),
    manifest_field: allFieldsOf,
    has_exports: hasExports,
    has_types: entries.hasDeclarations,
    compared: ({ version }) => (versionsOf(version) as PackageDiff).comparison.places[version.side],
    entry_point: entries.entryPointsOf,
    manifest_entry: manifestEntriesOf,
    deep_import: deepImportsOf,
    runtime_entry: (pkg) => runtimeEntriesOf(codeOf(pkg)),
    compared_runtime_entry: comparedEntriesOf,
    declarations_for_oldest: declarationsForOldestOf,
    new_compiler_need: compilerNeedsOf,
    lost_to_node10: lostToNode10,
  },
  DeepImport: {
    standalone: isStandalone,
    links: (place) => linksInNode(runtimeEntryOf(place)),
  },
  ManifestEntry: {
    section: (entry) => entry.section,
    name: (entry) => entry.name,
    value: (entry) => entry.value,
    optional: (entry) => entry.optional,
    covers_counterpart: coversCounterpart,
    in_lockstep: isInLockstep,
  },
  EntryPoint: {
    listing: ({ resolved }) => resolved.listing,
    has_types: entries.hasTypes,
    is_code: entries.isCode,
    target: ({ resolved }) => resolved.target,
    target_exists: entries.targetExists,
    map_error({ resolved: { subpath, condition }, version }): string | null {
      const mapping = subpath === null ? undefined : mapSubpath(version.loaded.layout, subpath, condition);
      return mapping?.kind === "invalid" ? mapping.reason : null;
    },
    module_format: entries.moduleFormatOf,
    types_format: entries.typesFormatOf,
    is_native: entries.isNative,
    specifier_in_other_version: isSpecifierInOtherVersion,
    set_up: setUpOf,
    umd_global: (entry) => entries.umdStatementOf(entry)?.name?.text ?? null,
    umd_span: (entry) => entry.version.spanOf(entries.umdStatementOf(entry)) ?? spanOf(entry),
    other_condition: entries.otherConditionOf,
    item: allItemsOf,
  },
};
