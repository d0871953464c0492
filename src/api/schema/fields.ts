// Written from schema.graphql by `pnpm generate`.
import type { Vertices } from "./vertices.js";

export interface Fields {
  PackageDiff: {
    baseline: Vertices["Package"];
    current: Vertices["Package"];
    declared_update: string;
    oldest_typescript: string | null;
    oldest_typescript_configured: boolean;
    added: readonly Vertices["Place"][];
    removed: readonly Vertices["Place"][];
  };
  Span: {
    side: string;
    filename: string;
    begin_line: number;
    begin_column: number;
    end_line: number;
    end_column: number;
  };
  Place: {
    id: number;
    key: string;
    path: string;
    specifier: string;
    condition: string | null;
    public_api: boolean;
    tagged_non_public: boolean;
    tags: readonly string[];
    deprecated: boolean;
    within_deprecated: boolean;
    underscored: boolean;
    in_option: boolean;
    in_context: boolean;
    span: Vertices["Span"];
    counterpart: Vertices["Place"] | null;
    parent: Vertices["Place"] | null;
    child: readonly Vertices["Place"][];
    summary: string | null;
    doc_tag: readonly Vertices["DocTag"][];
    mention: readonly Vertices["Mention"][];
    own_mention: readonly Vertices["Mention"][];
  };
  DocTag: {
    name: string;
    subject: string | null;
    text: string;
    plain_text: string;
    links: readonly string[];
  };
  Mention: {
    kind: string;
    name: string;
    declaration: Vertices["Declaration"] | null;
  };
  Declaration: {
    name: string;
    qualified_name: string;
    kind: string;
    origin: string;
    dependency: string | null;
    exported: boolean;
    tags: readonly string[];
    span: Vertices["Span"] | null;
  };
  Type: {
    kind: string;
    display: string;
    canonical: string;
    literal: string | null;
    literal_kind: string | null;
    spelling: string;
    readonly: boolean;
    optional: boolean;
    rest: boolean;
    declaration: readonly Vertices["Declaration"][];
    member: readonly Vertices["Type"][];
    alternative: readonly Vertices["Type"][];
    widest_alternative: readonly Vertices["Type"][];
    type_argument: readonly Vertices["Type"][];
    element: readonly Vertices["Type"][];
    awaited: Vertices["Type"] | null;
    operand: readonly Vertices["Type"][];
  };
  Package: {
    name: string;
    version: string;
    major: number;
    minor: number;
    patch: number;
    prerelease: string | null;
    has_exports: boolean;
    has_types: boolean;
    compared: readonly Vertices["Place"][];
    surface: readonly Vertices["Place"][];
    manifest_field: readonly Vertices["ManifestField"][];
    entry_point: readonly Vertices["EntryPoint"][];
    manifest_entry: readonly Vertices["ManifestEntry"][];
    deep_import: readonly Vertices["DeepImport"][];
    runtime_entry: readonly Vertices["RuntimeEntry"][];
    compared_runtime_entry: readonly Vertices["RuntimeEntry"][];
    changed_declarations: readonly Vertices["Declarations"][];
    new_compiler_need: readonly Vertices["CompilerNeed"][];
    lost_to_node10: readonly Vertices["EntryPoint"][];
  };
  ManifestEntry: {
    section: string;
    name: string;
    value: string;
    optional: boolean;
    covers_counterpart: boolean;
    in_lockstep: boolean;
  };
  ManifestField: {
    name: string;
    section: string;
    depth: number;
    kind: string;
    value: string;
    field: readonly Vertices["ManifestField"][];
  };
  DeepImport: {
    standalone: boolean;
  };
  EntryPoint: {
    listing: string;
    has_types: boolean;
    is_code: boolean;
    target: string | null;
    target_exists: boolean;
    map_error: string | null;
    module_format: string | null;
    types_format: string | null;
    is_native: boolean;
    specifier_in_other_version: boolean;
    set_up: string;
    umd_global: string | null;
    umd_span: Vertices["Span"];
    other_condition: Vertices["EntryPoint"] | null;
    item: readonly Vertices["Item"][];
  };
  Generic: {
    type_parameter: readonly Vertices["TypeParameter"][];
    with_type_arguments: string;
    instance_use: string;
  };
  Item: {
    name: string;
    scope: string;
    is_value: boolean;
    is_type: boolean;
    is_namespace: boolean;
    is_interface: boolean;
    is_export_assignment: boolean;
    abstract: boolean;
    const: boolean;
    known_as: string | null;
    reference: string;
    type_reference: string | null;
    use: string;
    augmentation: string | null;
    contributions: readonly string[];
    export_span: Vertices["Span"];
    declaration: Vertices["Declaration"];
    value: Vertices["Value"] | null;
    definition: Vertices["Definition"] | null;
    nested: readonly Vertices["Item"][];
  };
  Enum: {
    enum_member: readonly Vertices["EnumMember"][];
    member_union: string;
  };
  EnumMember: {
    name: string;
    value: string | null;
    reference: string;
    type_reference: string;
  };
  TypeParameter: {
    name: string;
    position: number;
    position_in_counterpart: number | null;
    const: boolean;
    constraint: string;
    constraint_display: string;
    constraint_only_here: readonly string[];
    default: string | null;
    default_display: string | null;
    constraint_type: Vertices["Type"] | null;
    default_type: Vertices["Type"] | null;
    variance: string;
    variance_use: string | null;
    stand_in: string;
    use_with: string;
    use_without: string;
    use_at_constraint: string;
    default_use: string | null;
    literal_use: string | null;
  };
  Typed: {
    name: string;
    canonical: string;
    deep_canonical: string;
    display: string;
    category: string;
    is_promise: boolean;
    only_here: readonly string[];
    growth: string | null;
    dependencies: readonly string[];
    new_dependencies: readonly string[];
    optional: boolean;
    constant: boolean;
    produced: boolean;
    accepted: boolean;
    spelling: string;
    expected: string;
    sample: string;
    read: string | null;
    write: string | null;
    reading: string | null;
    writing: string | null;
    type_span: Vertices["Span"];
    shape: readonly Vertices["Shape"][];
    apparent_shape: readonly Vertices["Shape"][];
    type: Vertices["Type"];
  };
  Value: {
    assignment: string | null;
  };
  Definition: {
    instance: string;
    construction: string;
  };
  Shape: {
    name: string | null;
    exported: boolean;
    is_class: boolean;
    static: boolean;
    handle: boolean;
    sealed: boolean;
    tagged_sealed: boolean;
    subclassable: boolean;
    produced: boolean;
    accepted: boolean;
    written: boolean;
    given_in_part: boolean;
    callable: boolean;
    constructible: boolean;
    spelling: string;
    read: string | null;
    implementation: string | null;
    subclass: string | null;
    member: readonly Vertices["Member"][];
    index_signature: readonly Vertices["IndexSignature"][];
    signature: readonly Vertices["Signature"][];
    base: readonly Vertices["Base"][];
  };
  Base: {
    name: string;
    canonical: string;
    lost_members: readonly string[];
    type: Vertices["Type"];
    spelling: string;
    use: string | null;
  };
  Member: {
    is_method: boolean;
    form: string;
    visibility: string;
    static: boolean;
    abstract: boolean;
    readonly: boolean;
    has_getter: boolean;
    has_setter: boolean;
    gained_key: boolean;
    inherited: boolean;
    on_other_side: boolean;
    assigned_canonical: string;
    assigned_display: string;
    assigned_sample: string;
    accessor: string;
    use: string | null;
    assignment: string | null;
    override: string | null;
    covering_index: Vertices["IndexSignature"] | null;
  };
  IndexSignature: {
    key_type: string;
    readonly: boolean;
    use: string | null;
    use_at_key: string;
    assignment: string | null;
  };
  Signature: {
    kind: string;
    position: number;
    overloaded: boolean;
    other_version_has_kind: boolean;
    overtaken: boolean;
    visibility: string;
    abstract: boolean;
    has_rest: boolean;
    canonical: string;
    display: string;
    called: boolean;
    implemented: boolean;
    implemented_inline: boolean;
    minimal_call: string | null;
    full_call: string | null;
    inferred_call: string | null;
    use: string | null;
    implementation: string | null;
    parameter: readonly Vertices["Parameter"][];
    this_parameter: Vertices["ThisParameter"] | null;
    result: Vertices["Result"] | null;
    predicate: Vertices["Predicate"] | null;
  };
  SignaturePart: {
    owner: string;
  };
  Parameter: {
    position: number;
    rest: boolean;
    omittable: boolean;
    moved: boolean;
    displacer: Vertices["Parameter"];
    call_with: string | null;
  };
  Result: {
    is_this: boolean;
    chaining: string | null;
  };
  Predicate: {
    asserts: boolean;
  };
  Loading: {
    specifier: string;
    condition: string;
    environment: string;
    bundled: boolean;
    node_options: readonly string[];
    shown_by_node: boolean;
    path: string;
    cause: string;
    span: Vertices["Span"];
  };
  RuntimeEntry: {
    counterpart: Vertices["RuntimeEntry"];
    in_node: Vertices["RuntimeEntry"];
    entry_point: Vertices["EntryPoint"] | null;
    target: string | null;
    target_exists: boolean;
    map_error: string | null;
    format: string | null;
    types_format: string | null;
    serves_older_node: boolean;
    files: readonly string[];
    callable: boolean | null;
    lost_call: boolean;
    exports_complete: boolean;
    export: readonly Vertices["RuntimeExport"][];
    lost_export: readonly Vertices["RuntimeExport"][];
    fault: readonly Vertices["LoadFault"][];
    new_fault: readonly Vertices["LoadFault"][];
    new_need: readonly Vertices["EngineNeed"][];
  };
  RuntimeExport: {
    name: string;
    in_other_version: string;
    declared: boolean;
    declaration_lost: boolean;
    public_api: boolean;
    implicit: boolean;
  };
  LoadFault: {
    kind: string;
    detail: string;
    file: string;
    linked: boolean;
  };
  EngineNeed: {
    kind: string;
    feature: string;
    nodes: string;
    lacked_by: string;
    file: string;
  };
  Declarations: {
    specifier: string;
    condition: string;
    path: string;
    cause: string;
    span: Vertices["Span"];
  };
  CompilerNeed: {
    specifier: string;
    condition: string;
    path: string;
    cause: string;
    span: Vertices["Span"];
    kind: string;
    subject: string;
    file: string;
    since: string | null;
    last_without: string | null;
    beyond_oldest: boolean;
  };
}
