import { readFileSync, statSync } from "node:fs";
import { decodeText, MAX_FILE_BYTES, readText } from "../../read-text.js";
import { keep, remember } from "../../remember.js";
import { specifiersIn, startsAsModule, stripComments } from "./code-text.js";

const COMMENTED_REEXPORT =
  /\*\/(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(export\s+(type\s+)?[{*]|export\s+import|export\s*(=|default\s)\s*[\w$.]+\s*(;|$)|(type\s+)?[\w$]+(\s+as\s+[\w$]+)?\s*[,}])/g;
const EXTENDING_BLOCK = /\bdeclare\s+(global\b|module\s*["'])/;

/** What can be read off a file's text, without the compiler. */
export class FileText {
  readonly text: string;
  readonly #isJson: boolean;

  constructor(text: string, isJson: boolean) {
    this.text = text;
    this.#isJson = isJson;
  }

  /** The text without comments. */
  get code(): string {
    return keep(this, "code", stripComments(this.text, null));
  }

  get specifiers(): string[] {
    return keep(this, "specifiers", this.#isJson ? [] : specifiersIn(this.code));
  }

  /** May be true for one in a string. */
  get hasExportAssignment(): boolean {
    return keep(this, "hasExportAssignment", /\bexport\s*=/.test(this.code));
  }

  /** False for a script, whose declarations are global. May be false for a module that is laid out oddly. */
  get isModule(): boolean {
    return keep(this, "isModule", this.#isJson || startsAsModule(this.code));
  }

  /** Whether it may declare globals or modules, or add to a module. */
  get mayExtend(): boolean {
    const hasBlock = (): boolean => EXTENDING_BLOCK.test(this.text) && EXTENDING_BLOCK.test(this.code);
    return keep(this, "mayExtend", !this.#isJson && (!this.isModule || hasBlock()));
  }

  /** Whether one of its re-exports may have a JSDoc tag. */
  get hasTaggedReexport(): boolean {
    const { text } = this;
    const isTagged = (match: RegExpExecArray): boolean =>
      text.slice(text.lastIndexOf("*/", match.index - 1) + 1, match.index + match[0].length).includes("@");
    return keep(this, "hasTaggedReexport", [...text.matchAll(COMMENTED_REEXPORT)].some(isTagged));
  }

  /** The name that `export as namespace` gives it, for use without an import. */
  get globalName(): string | undefined {
    const declared = /\bas\s+namespace\b/.test(this.text)
      ? /\bexport\s+as\s+namespace\s+([\w$]+)/.exec(this.code)
      : null;
    return keep(this, "globalName", declared?.[1]);
  }
}

/** Reads each file once. Files of the same name and text are scanned once, whichever version they belong to. */
export class FileTexts {
  readonly #byPath = new Map<string, FileText>();
  readonly #byName = new Map<string, FileText>();

  read(path: string, name: string): FileText {
    return remember(this.#byPath, path, () => {
      // `readText` words the refusal.
      if (statSync(path).size > MAX_FILE_BYTES) readText(path);
      const text = decodeText(readFileSync(path));
      const namesake = this.#byName.get(name);
      const content = namesake?.text === text ? namesake : new FileText(text, path.endsWith(".json"));
      this.#byName.set(name, content);
      return content;
    });
  }
}
