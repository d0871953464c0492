import { createRequire } from "node:module";
import type Handlebars from "handlebars";
import { storedTemplate } from "./stored-templates.js";
import { TEMPLATE_HELPERS } from "./template-helpers.js";

/** Positions count from 1, within the template. */
export interface TemplateName {
  name: string;
  line: number;
  column: number;
}

export interface TemplateVariable extends TemplateName {
  /** Whether it is the subject of a block, or inside one. */
  isConditional: boolean;
}

export interface TemplateUses {
  /** The outputs that it reads. */
  variables: TemplateVariable[];
  /** The helpers that it calls, other than the blocks `if`, `unless`, `each` and `with`. */
  helpers: TemplateName[];
}

export class TemplateError extends Error {
  override readonly name: string = "TemplateError";
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

const BLOCKS = ["if", "unless", "each", "with"];
const OPTIONS: CompileOptions = { strict: true, noEscape: true };
const compiled = new Map<string, HandlebarsTemplateDelegate>();
const helpers = Object.fromEntries(
  // Handlebars passes its own options last.
  Object.entries(TEMPLATE_HELPERS).map(([name, { run }]) => [name, (...all: unknown[]) => run(...all.slice(0, -1))]),
);

/** Loaded on first use, which the built-in lints never get to, and as one file. */
function handlebars(): typeof Handlebars {
  return createRequire(import.meta.url)("handlebars/dist/handlebars.min.js");
}

export function renderTemplate(template: string, values: Readonly<Record<string, unknown>>): string {
  let render = compiled.get(template);
  if (!render) {
    render = storedTemplate(template) ?? handlebars().compile(template, { ...OPTIONS });
    compiled.set(template, render);
  }
  return render(values, { helpers });
}

/** The template as the source text of an expression, which needs only Handlebars' runtime. */
export function precompileTemplate(template: string): string {
  return String(handlebars().precompile(template, { ...OPTIONS }));
}

export function inspectTemplate(template: string): TemplateUses {
  const uses: TemplateUses = { variables: [], helpers: [] };
  const at = (name: string, { loc }: hbs.AST.Node): TemplateName => ({
    name,
    line: loc.start.line,
    column: loc.start.column + 1,
  });

  /** `depth` counts the enclosing blocks that change the context. */
  function visit(node: hbs.AST.Node, depth: number, inBlock: boolean): void {
    if (node.type === "PathExpression") {
      const path = node as hbs.AST.PathExpression;
      const [name] = path.parts;
      if (!path.data && path.depth === depth && name)
        uses.variables.push({ ...at(name, node), isConditional: inBlock });
    } else if (["MustacheStatement", "BlockStatement", "SubExpression"].includes(node.type)) {
      const call = node as Call;
      const name = String((call.path as hbs.AST.PathExpression).original);
      if (node.type === "MustacheStatement" && call.params.length === 0) visit(call.path, depth, inBlock);
      else if (!BLOCKS.includes(name)) uses.helpers.push(at(name, call.path));
      for (const parameter of call.params) visit(parameter, depth, inBlock || "program" in call);
      if (!("program" in call)) return;
      for (const inner of call.program?.body ?? [])
        visit(inner, depth + Number(name === "each" || name === "with"), true);
      for (const inner of call.inverse?.body ?? []) visit(inner, depth, true);
    } else if (/^(Partial|Decorator)/.test(node.type)) {
      throw new TemplateError(
        "partials and decorators are not supported",
        node.loc.start.line,
        node.loc.start.column + 1,
      );
    }
  }

  for (const statement of parse(template).body) visit(statement, 0, false);
  return uses;
}

function parse(template: string): hbs.AST.Program {
  try {
    return handlebars().parse(template);
  } catch (error) {
    const { message, lineNumber, column } = error as Error & { lineNumber?: number; column?: number };
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
    const cause = lineNumber ? message.replace(/ - \d+:\d+$/, "") : "a `{{ }}` is malformed or never closed";
    throw new TemplateError(cause, line, (column ?? 0) + 1);
  }
}
