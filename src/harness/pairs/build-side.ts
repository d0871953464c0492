import JSON5 from "json5";
import type { Build, BuildError, Builder } from "../../compiler/open-builder.js";
import { UserError } from "../../user-error.js";
import { type Files, writeFiles } from "../pack/files.js";

const OPTIONS = { strict: true, skipDefaultLibCheck: true, types: [], newLine: "lf" };
/** A side may be written for either kind of user. Only the second allows imports without an extension. */
const NODE = { module: "nodenext" };
const BUNDLER = { module: "preserve", moduleResolution: "bundler" };

const isDeclaration = (name: string): boolean => /\.d\.[cm]?ts$/.test(name);
const isTypeScript = (name: string): boolean => /\.([cm]?ts|tsx)$/.test(name) && !isDeclaration(name);

export interface BuiltSide {
  /** As they would be published. */
  files: Files;
  /** The source map of each declaration file that the build wrote, by that file's name. */
  maps: Files;
}

/** Raise it with any change to what `buildSide` returns, so that cached builds are redone. */
export const BUILD_VERSION = 1;

/** Type-checks one side of a pair, and emits it, in the empty folder `scratch`. */
export function buildSide(builder: Builder, files: Files, scratch: string, shownAs: string): BuiltSide {
  const own = Object.keys(files).filter((name) => !name.split("/").includes("node_modules"));
  const declarations = own.filter(isDeclaration);
  const typeScript = own.filter(isTypeScript);
  // JavaScript without JSDoc stands for a package that ships no types, and must stay so.
  const javaScript = own.filter((name) => /\.[cm]?js$/.test(name));
  const isJsDocSource =
    declarations.length + typeScript.length === 0 &&
    javaScript.some((name) => /\/\*\*|@ts-check/.test(files[name] ?? ""));
  const roots = isJsDocSource ? javaScript : [...typeScript, ...declarations];
  if (roots.length === 0) return { files, maps: {} };

  const output = isJsDocSource
    ? { allowJs: true, checkJs: true, declaration: true, declarationMap: true, emitDeclarationOnly: true }
    : typeScript.length > 0
      ? { declaration: true, declarationMap: true }
      : { noEmit: true };
  const overrides = optionsOfSide(files, shownAs);
  const buildFor = (user: object): Build =>
    builder.build(scratch, roots, { ...OPTIONS, ...user, ...output, ...overrides });
  writeFiles(scratch, files);
  const forNode = buildFor(NODE);
  const build = forNode.errors.length === 0 ? forNode : buildFor(BUNDLER);
  if (build.errors.length > 0) {
    const errors = forNode.errors.map((error) => describe(error, shownAs));
    throw new UserError([`${shownAs} does not compile`, ...errors].join("\n"), {
      help: "mend it, or put `// @ts-ignore` above an error that is there on purpose",
    });
  }

  // The compiler prefers a source to the declarations beside it, so sources stay only where the manifest names one.
  const shipsSources = /(?<!\.d)\.([cm]?ts|tsx)"/.test(files["package.json"] ?? "");
  const kept = Object.entries(files).filter(([name]) => shipsSources || !typeScript.includes(name));
  const published = Object.fromEntries(kept);
  const maps: Record<string, string> = {};
  for (const [name, text] of Object.entries(build.emitted)) {
    if (name.endsWith(".map")) maps[name.slice(0, -".map".length)] = text;
    else published[name] = text.replace(/^\/\/# sourceMappingURL=.*\n?/m, "");
  }
  return { files: published, maps };
}

function optionsOfSide(files: Files, shownAs: string): object {
  try {
    return JSON5.parse(files["tsconfig.json"] ?? "{}").compilerOptions ?? {};
  } catch (error) {
    throw new UserError((error as Error).message, {
      place: { file: `${shownAs}/tsconfig.json` },
      help: "mend the file, or delete it: a side needs none",
    });
  }
}

function describe({ file, line, column, code, message }: BuildError, shownAs: string): string {
  const place = [file ? `${shownAs}/${file}` : shownAs, line, column].filter(Boolean).join(":");
  return `${place}: TS${code}: ${message}`;
}
