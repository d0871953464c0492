// What a project's own compiler does otherwise than this one, if that is an older one.

import { join } from "node:path";
import { ModuleKind, ScriptTarget } from "../../compiler/typescript.js";
import { readText } from "../../read-text.js";
import { declaredRanges } from "../dependencies/declared-ranges.js";
import { findInstalled } from "../dependencies/find-installed.js";
import { isJavaScriptFile } from "../folder-files.js";
import type { LocatedPackage } from "../located-package.js";
import { projectRoot } from "../package-manager.js";
import { manifestOrEmpty } from "../read-manifest.js";
import { NeedsBuild } from "./needs-build.js";

type Options = Readonly<Record<string, unknown>>;

export interface OwnEmit {
  /** For the options that the project leaves out. */
  defaults: Options;
  /** A script as the project's compiler would have written it. */
  rewrite(script: string): string;
}

/** With one of these around it, Node no longer sees a name that a getter exports. */
const INTEROP_CALL = /(?:\btslib_1\.|(?<![\w$.]))__import(?:Default|Star)\(([\w$]+|require\("[^"\n]*"\))\)/g;

export function ownEmitOf(located: LocatedPackage, options: Options): OwnEmit {
  if (!/^\D*[2-5]\b/.test(compilerOf(located))) return { defaults: { strict: true }, rewrite: (script) => script };
  const isForNode = Number(options.module) >= ModuleKind.Node16 && Number(options.module) <= ModuleKind.NodeNext;
  const hasInterop = options.esModuleInterop ?? (isForNode || options.module === ModuleKind.Preserve);
  return {
    // Its default is ES5, which this compiler cannot write.
    defaults: { strict: false, ...(!isForNode && { target: ScriptTarget.ES2015 }) },
    rewrite: (script) => (hasInterop ? script : script.replace(INTEROP_CALL, "$1")),
  };
}

/** Forms from which version 7 no longer makes types: a member that is only named, a constructor function, and Closure's. */
const DROPPED_FORM =
  /^[ \t]*this\.[\w$]+;?[ \t]*$|^[ \t]*[\w$]+\.prototype(\.[\w$]+)?\s*=[^=]|@enum\b|@(param|type|returns?|property) *\{[^}\n]*\bfunction *\(/m;

/** Stops where the declarations of scripts would lack what the project's own compiler gives them. */
export function refuseOlderJsDoc(located: LocatedPackage, sources: readonly string[]): void {
  const scripts = /^\D*[2-6]\b/.test(compilerOf(located)) ? sources.filter(isJavaScriptFile) : [];
  for (const file of scripts) {
    const [form] = DROPPED_FORM.exec(readText(join(located.directory, file))) ?? [];
    if (form)
      throw new NeedsBuild(
        `${file} has \`${form.trim()}\`, from which only your own TypeScript makes declarations`,
        located,
      );
  }
}

/** Its range, or the installed version where the range is kept elsewhere, as in a catalog. Empty if it names none. */
function compilerOf(located: LocatedPackage): string {
  const [range = ""] = [located.directory, projectRoot(located)].flatMap(
    (folder) => declaredRanges(manifestOrEmpty(folder), { withDev: true }).get("typescript") ?? [],
  );
  const installed = range === "" || /^\W*\d/.test(range) ? undefined : findInstalled("typescript", located.nearby);
  return installed ? String(manifestOrEmpty(installed).version) : range;
}
