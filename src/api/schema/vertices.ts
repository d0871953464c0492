import type { CompilerNeed, Declarations } from "../diff/compilers/declaration-entries.js";
import type { LoadFault } from "../diff/loading/new-faults.js";
import type { EngineNeed } from "../diff/loading/new-needs.js";
import type { RuntimeEntry } from "../diff/loading/runtime-entries.js";
import type { RuntimeExport } from "../diff/loading/runtime-exports.js";
import type { PackageDiff } from "../diff/package-diff.js";
import type { Declaration } from "../model/declaration.js";
import type * as model from "../model/place.js";
import type { Span } from "../program/span.js";

/** What a vertex of each type of the schema is. */
export interface Vertices extends Record<model.ItemKind, model.Item> {
  PackageDiff: PackageDiff;
  Span: Span;
  Place: model.Place;
  Package: model.Package;
  ManifestEntry: model.ManifestEntry;
  ManifestField: model.ManifestField;
  DocTag: model.DocTag;
  Mention: model.Mention;
  Declaration: Declaration;
  Type: model.ResolvedType;
  DeepImport: model.DeepImport;
  EntryPoint: model.EntryPoint;
  Generic: model.Generic;
  Item: model.Item;
  EnumMember: model.EnumMember;
  TypeParameter: model.TypeParameter;
  Typed: model.Typed;
  Value: model.Value;
  Definition: model.Definition;
  Shape: model.Shape;
  Base: model.Base;
  Member: model.Member;
  IndexSignature: model.IndexSignature;
  Signature: model.Signature;
  SignaturePart: model.SignaturePart;
  Parameter: model.Parameter;
  ThisParameter: model.ThisParameter;
  Result: model.Result;
  Predicate: model.Predicate;
  Loading: RuntimeEntry | RuntimeExport | LoadFault | EngineNeed;
  RuntimeEntry: RuntimeEntry;
  RuntimeExport: RuntimeExport;
  LoadFault: LoadFault;
  EngineNeed: EngineNeed;
  Declarations: Declarations;
  CompilerNeed: CompilerNeed;
}

export type Vertex = Vertices[keyof Vertices];
