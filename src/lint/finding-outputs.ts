export const SPAN_FIELDS: readonly string[] = ["filename", "begin_line", "begin_column", "end_line", "end_column"];

/** The outputs from which a finding is made. */
export const FINDING_OUTPUTS: readonly { name: string; type: "String" | "Int" }[] = [
  { name: "specifier", type: "String" },
  { name: "path", type: "String" },
  ...SPAN_FIELDS.map((field) => ({
    name: `span_${field}`,
    type: field === "filename" ? ("String" as const) : ("Int" as const),
  })),
];
