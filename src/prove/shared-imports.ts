import { remember } from "../remember.js";

/** A witness as it is compiled. */
export interface Redirected {
  code: string;
  /** The files that now hold its imports, by the line (from 0) that each import stood on. */
  moved: ReadonlyMap<number, string>;
}

const NAMESPACE_IMPORT = /^import \* as (\w+) from "(?:[^"\\]|\\.)*";$/;

/**
 * The compiler copies all of a module's exports for each `import * as`, so a thousand witnesses would cost a thousand
 * copies. Each such import is made once, in a file of its own, and the witnesses take the namespace from there.
 */
export class SharedImports {
  readonly #names = new Map<string, string>();

  redirect(code: string): Redirected {
    const moved = new Map<number, string>();
    const lines = code.split("\n");
    for (const [index, line] of lines.entries()) {
      const name = NAMESPACE_IMPORT.exec(line)?.[1];
      if (name === undefined || mayWriteTo(name, code)) break;
      const stem = remember(this.#names, `${line}\nexport { ${name} };\n`, () => `shared${this.#names.size}`);
      lines[index] = `import { ${name} } from "./${stem}.mjs";`;
      moved.set(index, `${stem}.mts`);
    }
    return { code: lines.join("\n"), moved };
  }

  /** Texts by file name. */
  get files(): [string, string][] {
    return Array.from(this.#names, ([text, stem]) => [`${stem}.mts`, text]);
  }
}

/** A namespace is read-only only in the file that imports it with a star. After `: ` stands a type. */
function mayWriteTo(name: string, code: string): boolean {
  const member = String.raw`\b${name}(\.[\w$]+|\[[^\]]*\])`;
  const assigned = String.raw`(?<!: )${member}[)\]} ]*([-+*/%&|^<>?]*=(?![=>])|\+\+|--)`;
  return new RegExp(String.raw`${assigned}|(delete |\+\+|--)\(*${member}`).test(code);
}
