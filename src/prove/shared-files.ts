import { remember } from "../remember.js";
import type { Copy } from "./assemble.js";

/** A witness as it is compiled. Its lines keep their numbers. */
export interface Redirected {
  code: string;
  /** The files that now hold parts of it, with the witness's line for each of theirs that it has. Lines count from 0. */
  moved: ReadonlyMap<string, readonly (number | undefined)[]>;
}

const NAMESPACE_IMPORT = /^import \* as (\w+) from "(?:[^"\\]|\\.)*";$/;
const DECLARED_NAME = /^(?:type|interface|declare function) ([^\s<(=]+)/;

/** What the witnesses of one program have in common, in files of its own, so that the compiler works on it once. */
export class SharedFiles {
  readonly #names = new Map<string, string>();
  /** How many witnesses have each set of copies. */
  readonly #counts = new Map<string, number>();

  constructor(copies: readonly (readonly Copy[])[]) {
    for (const key of copies.map(keyOf)) this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  redirect(code: string, copies: readonly Copy[]): Redirected {
    const moved = new Map<string, (number | undefined)[]>();
    const lines = code.split("\n");
    // The compiler copies all of a module's exports for each `import * as`.
    for (const [index, line] of lines.entries()) {
      const name = NAMESPACE_IMPORT.exec(line)?.[1];
      if (name === undefined || mayWriteTo(name, code)) break;
      const stem = this.#stemOf(`${line}\nexport { ${name} };\n`);
      lines[index] = `import { ${name} } from "./${stem}.mjs";`;
      moved.set(`${stem}.mts`, [index]);
    }
    const [first] = copies;
    if (first && (this.#counts.get(keyOf(copies)) ?? 0) > 1) {
      const imports = lines.slice(0, first.line).filter((line) => line.startsWith("import "));
      const stem = this.#stemOf([...imports, ...copies.map(({ text }) => `export ${text}`)].join("\n"));
      const held = copies.flatMap(({ line, lineCount }) => Array.from({ length: lineCount }, (_, at) => line + at));
      for (const line of held) lines[line] = "";
      lines[first.line] = `import { ${copies.map(({ text }) => DECLARED_NAME.exec(text)?.[1])} } from "./${stem}.mjs";`;
      moved.set(`${stem}.mts`, [...imports.map(() => undefined), ...held]);
    }
    return { code: lines.join("\n"), moved };
  }

  /** Texts by file name, each after those that it imports. */
  get files(): [string, string][] {
    return Array.from(this.#names, ([text, stem]) => [`${stem}.mts`, text]);
  }

  #stemOf(text: string): string {
    return remember(this.#names, text, () => `shared${this.#names.size}`);
  }
}

function keyOf(copies: readonly Copy[]): string {
  return copies.map(({ text }) => text).join("\n");
}

/** A namespace is read-only only in the file that imports it with a star. After `: ` stands a type. */
function mayWriteTo(name: string, code: string): boolean {
  const member = String.raw`\b${name}(\.[\w$]+|\[[^\]]*\])`;
  const assigned = String.raw`(?<!: )${member}[)\]} ]*([-+*/%&|^<>?]*=(?![=>])|\+\+|--)`;
  return new RegExp(String.raw`${assigned}|(delete |\+\+|--)\(*${member}`).test(code);
}
