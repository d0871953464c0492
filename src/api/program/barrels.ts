import { remember } from "../../remember.js";
import type { FileText } from "./file-text.js";

/** An `export * as name from "specifier"`. */
export interface PassedNamespace {
  name: string;
  specifier: string;
}

const REEXPORT = /\s*export\s+(?:type\s*)?(?:\*(?:\s*as\s+([\w$]+))?|\{[\w$\s,]*\})\s*from\s*["']([^"'\n]+)["'];?/gy;

const known = new WeakMap<FileText, PassedNamespace[]>();

/** For a file of nothing but re-exports, the modules that it passes on as a namespace and in no other way. */
export function namespacesOfBarrel(content: FileText): PassedNamespace[] {
  return remember(known, content, () => {
    const { code } = content;
    const statements = [...code.matchAll(REEXPORT)];
    const length = statements.reduce((sum, [text]) => sum + text.length, 0);
    if (length !== code.trimEnd().length) return [];
    return statements.flatMap(([, name, specifier = ""]) =>
      name !== undefined && countOfSpecifier(code, specifier) === 1 ? { name, specifier } : [],
    );
  });
}

export function countOfSpecifier(code: string, specifier: string): number {
  return code.split(`"${specifier}"`).length + code.split(`'${specifier}'`).length - 2;
}
