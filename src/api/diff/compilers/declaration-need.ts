import type { ProgramFile } from "../../program/program-files.js";

/** Something that the current declarations ask of a user's project, and the baseline's did not. */
export interface DeclarationNeed {
  kind: "typescript" | "dom" | "node_types" | "file" | "package" | "reference" | "error";
  /** For people: the syntax, the name or the specifier. */
  subject: string;
  /** For `typescript`, the first release that will do. */
  since?: string;
  /** For `reference` and `error`, what the compiler says. */
  error?: { code: number; text: string };
  file: ProgramFile;
  start: number;
  end: number;
}
