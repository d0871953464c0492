import type { AnyNode } from "acorn";

/** Something without which a Node cannot load a file. `nodes` is the range of those that have it. */
export interface NodeFeature {
  name: string;
  nodes: string;
}

export interface SyntaxFeature extends NodeFeature {
  /** Matches in every text that has it. Only a file with a match is parsed. */
  hint: RegExp;
  isAt(node: AnyNode, inFunction: boolean): boolean;
}

const feature = (name: string, nodes: string, hint: RegExp, isAt: SyntaxFeature["isAt"]): SyntaxFeature => ({
  name,
  nodes,
  hint,
  isAt,
});
const is =
  (...types: string[]) =>
  (node: AnyNode): boolean =>
    types.includes(node.type);
const operator =
  (...signs: string[]) =>
  (node: AnyNode): boolean =>
    "operator" in node && signs.includes(node.operator);
const regexWith =
  (part: "flags" | "pattern", test: RegExp) =>
  (node: AnyNode): boolean =>
    node.type === "Literal" &&
    node.regex !== undefined &&
    test.test(node.regex[part].replace(/\\\\|\\\(|\[(\\.|[^\]\\])*\]/g, ""));
const flag = (letter: string): RegExp =>
  new RegExp(`/[dgimsuvy]{0,6}${letter}[dgimsuvy]{0,6}\\s*(?:[,;)\\]}:?&|]|\\.\\w+\\(|$)`, "gm");

export const ES_MODULES: NodeFeature = { name: "an ES module", nodes: "^12.17.0 || >=13.2.0" };
export const SYNTAX_DETECTION: NodeFeature = {
  name: 'module syntax without `"type": "module"`',
  nodes: "^20.19.0 || >=22.7.0",
};

/** Its hint is too common to be of use. V8 tells it: such a file does not compile as a function. */
export const TOP_LEVEL_AWAIT: SyntaxFeature = feature(
  "top-level `await`",
  ">=14.8.0",
  /\bawait\b/g,
  (node, inFunction) =>
    !inFunction && (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)),
);

export const SYNTAX_FEATURES: readonly SyntaxFeature[] = [
  feature("an arrow function", ">=4.0.0", /=>/g, is("ArrowFunctionExpression")),
  feature("a template literal", ">=4.0.0", /`/g, is("TemplateLiteral")),
  feature("a class", ">=4.0.0", /\bclass\b/g, is("ClassBody")),
  feature("`let`", ">=4.0.0", /\blet\b/g, (node) => node.type === "VariableDeclaration" && node.kind === "let"),
  feature("a generator", ">=4.0.0", /\byield\b|function\s*\*/g, (node) => "generator" in node && node.generator),
  feature("`...`", ">=5.0.0", /\.\.\./g, is("SpreadElement")),
  feature("destructuring", ">=6.0.0", /[\]}]\s*(=|of\b)|[(,]\s*[[{]/g, is("ObjectPattern", "ArrayPattern")),
  feature(
    "a default or rest parameter",
    ">=6.0.0",
    /\.\.\.|[(,]\s*[\w$]+\s*=[^=>]/g,
    is("AssignmentPattern", "RestElement"),
  ),
  feature("`**`", ">=7.0.0", /[^/*]\*\*[^/*]/g, operator("**", "**=")),
  feature("an `async` function", ">=7.6.0", /\basync\b/g, (node) => "async" in node && node.async),
  feature(
    "`...` in an object",
    ">=8.3.0",
    /\.\.\./g,
    (node) => "properties" in node && node.properties.some(({ type }) => type !== "Property"),
  ),
  feature("a lookbehind", ">=8.10.0", /\(\?<[=!]/g, regexWith("pattern", /\(\?<[=!]/)),
  feature("the flag `s` of a regular expression", ">=8.10.0", flag("s"), regexWith("flags", /s/)),
  feature("a named group", ">=10.0.0", /\(\?<\w/g, regexWith("pattern", /\(\?<\w/)),
  feature(
    "`catch` without a binding",
    ">=10.0.0",
    /\bcatch\s*\{/g,
    (node) => node.type === "CatchClause" && !node.param,
  ),
  feature("asynchronous iteration", ">=10.0.0", /\bfor\s+await\b|\basync\s*(function\s*)?\*/g, (node) =>
    node.type === "ForOfStatement" ? node.await : "generator" in node && node.generator && node.async,
  ),
  feature(
    "a `bigint` literal",
    ">=10.4.0",
    /\b(\d[\d_]*|0[box][\da-f_]+)n\b/gi,
    (node) => node.type === "Literal" && node.bigint !== undefined,
  ),
  feature("`import()`", ">=10.0.0", /\bimport\s*\(/g, is("ImportExpression")),
  feature("a class field", ">=12.0.0", /\bclass\b|^\s*(static\s+)?#?[\w$]+\s*(;|=[^=>])/gm, is("PropertyDefinition")),
  feature(
    "a numeric separator",
    ">=12.5.0",
    /\b\d[\da-fox.]*_[\da-f]/gi,
    (node) => node.type === "Literal" && typeof node.value === "number" && node.raw?.includes("_") === true,
  ),
  feature("`?.`", ">=14.0.0", /\?\.(?!\d)/g, is("ChainExpression")),
  feature("`??`", ">=14.0.0", /\?\?/g, operator("??")),
  feature(
    "a private method",
    ">=14.6.0",
    /#[\w$]+\s*\(/g,
    (node) => node.type === "MethodDefinition" && node.key.type === "PrivateIdentifier",
  ),
  feature("`??=`, `||=` or `&&=`", ">=15.0.0", /(\?\?|\|\||&&)=/g, operator("??=", "||=", "&&=")),
  feature("the flag `d` of a regular expression", ">=16.0.0", flag("d"), regexWith("flags", /d/)),
  feature(
    "a string as the name of an export",
    ">=16.0.0",
    /\bas\s*["'][^"'\n]*["']\s*[,}]/g,
    (node) => node.type === "ExportSpecifier" && node.exported.type === "Literal",
  ),
  feature(
    "`#name in`",
    ">=16.4.0",
    /#[\w$]+\s+in\b/g,
    (node) => node.type === "BinaryExpression" && node.left.type === "PrivateIdentifier",
  ),
  feature("a `static` block", ">=16.11.0", /\bstatic\s*\{/g, is("StaticBlock")),
  feature("an import attribute", "^18.20.0 || >=20.10.0", /["']\s*with\s*\{/g, is("ImportAttribute")),
  feature("the flag `v` of a regular expression", ">=20.0.0", flag("v"), regexWith("flags", /v/)),
  feature(
    "a modifier in a regular expression",
    ">=23.0.0",
    /\(\?(?:[ims]+-?|-)[ims]*:/g,
    regexWith("pattern", /\(\?(?:[ims]+-?|-)[ims]*:/),
  ),
  feature(
    "`using`",
    ">=24.0.0",
    /\busing +[\w$]+ *(=|of\b)/g,
    (node) => node.type === "VariableDeclaration" && node.kind.endsWith("using"),
  ),
];
