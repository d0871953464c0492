import { readFileSync, statSync } from "node:fs";
import { UserError } from "./user-error.js";

/** Far above any real manifest, lint or declaration file. */
export const MAX_FILE_BYTES: number = 256 * 1024 * 1024;

const UTF_8 = new TextDecoder();

/** Decodes as the compiler does: UTF-8, unless a byte-order mark says UTF-16. The mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
  return (encoding === "utf-8" ? UTF_8 : new TextDecoder(encoding)).decode(bytes);
}

/** The one way in for users' text files. Line ends become `\n`. `shownAs` is the file's name in messages. */
export function readText(file: string, shownAs: string = file): string {
  const place = { file: shownAs };
  try {
    if (statSync(file).size > MAX_FILE_BYTES) {
      throw new UserError(`the file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`, { place, help: "split it" });
    }
    return decodeText(readFileSync(file)).replace(/\r\n?/g, "\n");
  } catch (error) {
    if (error instanceof UserError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UserError(code === "ENOENT" ? "no such file" : `cannot read the file (${code ?? message})`, {
      place,
      help: "check the path and its permissions",
    });
  }
}
