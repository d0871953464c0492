import { packageOf } from "../../diff/loading/code-of.js";
import { loadingCauseOf, sourceNameOf } from "../../diff/loading/loading-cause.js";
import { hasLostCall, presenceIn } from "../../diff/loading/lost-names.js";
import { faultsOf, newFaultsOf } from "../../diff/loading/new-faults.js";
import { newNeedsOf } from "../../diff/loading/new-needs.js";
import {
  inNode,
  isShownByNode,
  otherEntryOf,
  type RuntimeEntry,
  servesOlderNode,
  targetOf,
} from "../../diff/loading/runtime-entries.js";
import * as names from "../../diff/loading/runtime-exports.js";
import { findEntryPoint, typesFormatOf } from "../../model/entry-points.js";
import { spanInManifest } from "../../model/manifest.js";
import { pathOf } from "../../model/names.js";
import { declaredAround } from "../../program/declaration-text.js";
import { type Span, spanInText } from "../../program/span.js";
import { releaseBefore } from "../../program/typescript-features.js";
import { nameOfNode } from "../../runtime/engines.js";
import { fieldFor } from "../../runtime/environments.js";
import { importableNames, isCallable, requiredNames, type Spot } from "../../runtime/export-lists.js";
import { admitsOlderNode } from "../../runtime/faults.js";
import { closureOf, runsAtLoad } from "../../runtime/module-graph.js";
import type { ResolverTable } from "../resolver-table.js";

type Met = { entry: RuntimeEntry } | RuntimeEntry;

const entryOf = (vertex: Met): RuntimeEntry => ("entry" in vertex ? vertex.entry : vertex);

function spanOfSpot({ version }: RuntimeEntry, { module, start, end }: Spot): Span {
  return spanInText(version.side, module.file, module.script?.text ?? "", start, end);
}

function spanOfEntry({ version, offered, environment }: RuntimeEntry): Span {
  const pkg = packageOf(version);
  const { hasExports, manifest } = version.code.layout;
  if (fieldFor(environment, manifest)) return spanInManifest(pkg, [environment.name]);
  const keys = hasExports ? ["exports", offered.subpath] : ["main"];
  return spanInManifest(pkg, environment.isBundled ? [...keys, environment.name] : keys);
}

export const LOADING_RESOLVERS: ResolverTable<
  "Loading" | "RuntimeEntry" | "RuntimeExport" | "LoadFault" | "EngineNeed" | "Declarations" | "CompilerNeed"
> = {
  Loading: {
    specifier: (vertex) => entryOf(vertex).offered.specifier,
    condition: (vertex) => entryOf(vertex).condition,
    environment: (vertex) => entryOf(vertex).environment.name,
    bundled: (vertex) => entryOf(vertex).environment.isBundled,
    node_options: (vertex) => entryOf(vertex).environment.nodeOptions,
    shown_by_node: (vertex) =>
      isShownByNode(entryOf(vertex)) && (vertex.typeName !== "RuntimeExport" || names.isFoundByNode(vertex)),
    cause: loadingCauseOf,
    path(vertex): string {
      if (vertex.typeName === "RuntimeEntry") return vertex.offered.subpath;
      if (vertex.typeName === "RuntimeExport") return vertex.name;
      return vertex.typeName === "LoadFault" ? vertex.subject : (vertex.specifier ?? vertex.module.file);
    },
    span(vertex): Span {
      if (vertex.typeName === "RuntimeEntry") return spanOfEntry(vertex);
      const at = vertex.typeName === "RuntimeExport" ? vertex.at : vertex;
      return at ? spanOfSpot(vertex.entry, at) : spanOfEntry(vertex.entry);
    },
  },
  RuntimeEntry: {
    counterpart: otherEntryOf,
    in_node: inNode,
    entry_point: ({ version, offered, condition }) => findEntryPoint(packageOf(version), offered.specifier, condition),
    target: targetOf,
    target_exists: ({ module }) => module !== undefined,
    map_error: ({ mapping }) => (mapping.kind === "invalid" ? mapping.reason : null),
    format: ({ module }) => module?.format ?? null,
    types_format({ version, offered, condition }): string | null {
      const entryPoint = findEntryPoint(packageOf(version), offered.specifier, condition);
      return entryPoint && typesFormatOf(entryPoint);
    },
    serves_older_node: (entry) => admitsOlderNode(entry.version.code) && servesOlderNode(entry),
    files: ({ module }) => [...closureOf(module ? [module] : [], runsAtLoad)].map(({ file }) => file),
    callable: ({ module }) => (module ? isCallable(module) : null),
    lost_call: hasLostCall,
    exports_complete: ({ module, condition }) =>
      module !== undefined && (condition === "import" ? importableNames : requiredNames)(module).isComplete,
    export: names.exportsOf,
    lost_export: names.lostExportsOf,
    fault: faultsOf,
    new_fault: newFaultsOf,
    new_need: newNeedsOf,
  },
  RuntimeExport: {
    name: ({ name }) => name,
    in_other_version: ({ entry, name }) => presenceIn(otherEntryOf(entry), name),
    declared: ({ entry, name }) => names.declarationOf(entry, name) !== undefined,
    declaration_lost: names.isDeclarationLost,
    public_api: names.isPublicExport,
    implicit: names.isImplicit,
  },
  LoadFault: {
    kind: ({ kind }) => kind,
    detail: ({ detail }) => detail,
    file: ({ module }) => module.file,
    linked: ({ isLinked }) => isLinked,
  },
  EngineNeed: {
    kind: ({ kind }) => kind,
    feature: ({ feature }) => feature.name,
    nodes: ({ feature }) => feature.nodes,
    lacked_by: ({ lackedBy }) => nameOfNode(lackedBy),
    promise_was_kept: ({ wasPromiseKept }) => wasPromiseKept,
    file: ({ module }) => module.file,
  },
  Declarations: {
    specifier: ({ entry }) => entry.resolved.specifier,
    condition: ({ entry }) => entry.resolved.condition,
    path: ({ entry }) => pathOf(entry),
    cause: () => "declarations",
    span: ({ entry }) => spanInManifest(entry.parent, entry.resolved.keys),
  },
  CompilerNeed: {
    specifier: ({ entry }) => entry.resolved.specifier,
    condition: ({ entry }) => entry.resolved.condition,
    path: ({ kind, subject, file, start }) =>
      ["file", "package", "reference"].includes(kind) ? subject : (declaredAround(file.text, start) ?? file.name),
    cause: ({ kind, subject, error }) => `${kind} ${kind === "error" ? error?.code : sourceNameOf(subject)}`,
    span: ({ entry, file, start, end }) => spanInText(entry.version.side, file.name, file.text, start, end),
    kind: ({ kind }) => kind,
    subject: ({ subject }) => subject,
    error: ({ error }) => (error ? `${error.text} (TS${error.code})` : null),
    file: ({ file }) => file.name,
    since: ({ since }) => since ?? null,
    last_without: ({ since }) => (since ? releaseBefore(since) : null),
  },
};
