import { UserError } from "../../user-error.js";

/** A failure that approving a snapshot cannot mend. Plain data, so that it can be cached and sent between threads. */
export interface Problem {
  /** One line: the place and the cause. */
  message: string;
  /** Code or compiler output, shown as it is. */
  detail?: string;
  /** The way out. */
  help?: string;
}

/** Any other error is a bug in the tool, and keeps its stack trace. */
export function problemFrom(error: unknown, prefix: string = ""): Problem {
  if (!(error instanceof UserError)) throw error;
  const [first, ...rest] = error.message.split("\n");
  return { message: prefix + first, detail: rest.join("\n") || undefined, help: error.help };
}
