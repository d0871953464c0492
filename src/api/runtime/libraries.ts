// Each is loaded on first use: a release whose code has not changed needs none, and most never need the parser.
import { createRequire } from "node:module";
import type * as Acorn from "acorn";
import type * as CommonJsLexer from "cjs-module-lexer";
import type * as ModuleLexer from "es-module-lexer";

function onDemand<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= createRequire(import.meta.url)(name) as Library);
}

export const parser = onDemand<typeof Acorn>("acorn");
/** The one that Node itself uses. */
export const commonJsLexer = onDemand<typeof CommonJsLexer>("cjs-module-lexer");
export const moduleLexer = onDemand<typeof ModuleLexer>("es-module-lexer");
