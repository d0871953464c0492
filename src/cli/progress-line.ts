import { printable } from "../report/printable.js";

export interface ProgressLine {
  show(message: string): void;
  clear(): void;
}

/** One line on a terminal that each step overwrites. */
export function progressLine(stream: NodeJS.WriteStream): ProgressLine {
  const isTerminal = stream.isTTY === true && process.env.TERM !== "dumb";
  const write = (text: string): void => {
    if (isTerminal) stream.write(`\r\x1b[K${text}`);
  };
  return {
    // A line that wraps could not be erased.
    show: (message) => write(`${printable(message)}...`.slice(0, (stream.columns || 80) - 1)),
    clear: () => write(""),
  };
}
