import { compileFunction } from "node:vm";
import { keep, remember } from "../../remember.js";
import type { ModuleFormat } from "../program/entries/package-layout.js";
import { type Loading, traceLoading } from "./commonjs/trace-loading.js";
import { commonJsLexer } from "./libraries.js";
import { lexModule, type ModuleRecord, type Request } from "./module-record.js";
import { type Parsed, parse } from "./syntax-tree.js";

const REQUIRE = /\brequire\s*\(\s*["'`]([^"'`\n\\]+)["'`]\s*\)/g;
const MAY_BE_MODULE = /\b(?:import|export)[\s{*"']/;
const LEAD = 48;

/**
 * What can be read off a file of JavaScript without running it. A lexer reads a megabyte in about the time that the
 * parser takes for 50 kB, so a text is parsed only to settle what the cheaper readings suspect.
 */
export class Script {
  readonly text: string;
  readonly #parsed = new Map<ModuleFormat, Parsed>();
  readonly #loadings = new Map<ModuleFormat, Loading | undefined>();
  readonly #compiles = new Map<ModuleFormat, boolean>();

  constructor(text: string) {
    this.text = text;
  }

  get record(): ModuleRecord | undefined {
    return keep(this, "record", lexModule(this.text));
  }

  get hasModuleSyntax(): boolean {
    return keep(this, "hasModuleSyntax", MAY_BE_MODULE.test(this.text) && this.record?.hasModuleSyntax === true);
  }

  /** All that look like calls of `require`. `loading` tells which of them run. */
  get requires(): Request[] {
    const { text } = this;
    const requests: Request[] = [];
    for (const { 0: call, 1: specifier = "", index } of text.matchAll(REQUIRE)) {
      const lead = text.slice(Math.max(0, index - LEAD), index);
      if (/(^|\n)[ \t]*(\* |\/\/)[^\n]*$/.test(lead) && !lead.includes("*/", lead.lastIndexOf("\n"))) continue;
      const start = index + call.indexOf(specifier, "require(".length);
      requests.push({
        kind: "require",
        specifier,
        start,
        end: start + specifier.length,
        names: [],
        isStar: false,
        lead,
      });
    }
    return keep(this, "requires", requests);
  }

  /** The names that `import` finds in it as CommonJS, and the modules whose names it adds to those. */
  get detected(): { exports: string[]; reexports: string[] } {
    try {
      return keep(this, "detected", commonJsLexer().parse(this.text));
    } catch {
      // Node does the same.
      return keep(this, "detected", { exports: [], reexports: [] });
    }
  }

  /** What it does when it is loaded. Nothing where it cannot be parsed. */
  loading(format: ModuleFormat): Loading | undefined {
    const { tree } = this.parsed(format);
    return remember(this.#loadings, format, () => tree && traceLoading(tree, this.text));
  }

  parsed(format: ModuleFormat): Parsed {
    return remember(this.#parsed, format, () => parse(this.text, format));
  }

  /** Whether V8 takes it, which runs nothing. False also for top-level `await`, and syntax newer than this Node. */
  compiles(format: ModuleFormat): boolean {
    return remember(this.#compiles, format, () => {
      const body = format === "commonjs" ? this.text : this.record?.asFunctionBody();
      try {
        return body !== undefined && Boolean(compileFunction(body.replace(/^("use strict";)?#!/, "$1//")));
      } catch {
        return false;
      }
    });
  }

  /** Why it could not be read, if that was tried. */
  get failure(): string | undefined {
    for (const parsed of this.#parsed.values()) if (!parsed.tree) return parsed.error;
    return [...this.#loadings.values()].includes(undefined) ? "it nests too deep" : undefined;
  }
}
