import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import satisfies from "semver/functions/satisfies.js";
import { lazy } from "../../../remember.js";
import { isRelative } from "../../program/code-text.js";
import { bindsName, masked } from "../../program/declaration-text.js";
import { NODE_GLOBALS, wantsNodeTypes } from "../../program/load-program.js";
import type { ProgramFile } from "../../program/program-files.js";
import { COMPILER_FEATURES, type CompilerFeature, isNewer, releaseBefore } from "../../program/typescript-features.js";
import type { Versions } from "../versions.js";
import type { DeclarationNeed } from "./declaration-need.js";
import { newErrors } from "./new-errors.js";
import { changedFilesOf } from "./new-text.js";
import { newWithheldImports } from "./withheld-types.js";

/** Node's types have these too, so they are no sign of a browser. */
const SHARED_WITH_NODE = new Set(
  `AbortController AbortSignal Blob BroadcastChannel ByteLengthQueuingStrategy CloseEvent CompressionStream Console
  CountQueuingStrategy Crypto CryptoKey CustomEvent DOMException DecompressionStream Event EventSource EventTarget File
  FormData Headers ImportMeta MessageChannel MessageEvent MessagePort Navigator Performance ReadableStream
  ReadableStreamDefaultController ReadableStreamDefaultReader Request RequestInit Response ResponseInit Storage
  TextDecoder TextDecoderStream TextEncoder TextEncoderStream TransformStream URL URLSearchParams WebSocket
  WritableStream WritableStreamDefaultWriter`.split(/\s+/),
);
const TYPE_NAME = /(?<![\w$.])[A-Z][a-zA-Z\d]{3,}(?![\w$])(?!\??:|\(| =)/g;

export const newDeclarationNeeds = lazy((versions: Versions): DeclarationNeed[] => [
  ...newerCompiler(versions),
  ...domLibrary(versions),
  ...nodeTypes(versions),
  ...lostFiles(versions),
  ...newWithheldImports(versions).map(({ from, specifier, provider }) => ({
    ...atSpecifier("package", from, specifier),
    subject: provider,
  })),
  ...newErrors(versions),
]);

function useOf(
  file: ProgramFile,
  { pattern, isName }: Pick<CompilerFeature, "pattern" | "isName">,
): RegExpExecArray | undefined {
  if (!pattern.test(file.code)) return undefined;
  const uses = masked(file.text).matchAll(new RegExp(pattern, "gm"));
  const seen = new Set<string>();
  for (const use of uses) {
    if (!isName || (!seen.has(use[0]) && !bindsName(file.code, use[0]))) return use;
    seen.add(use[0]);
  }
  return undefined;
}

function needAt(
  kind: DeclarationNeed["kind"],
  subject: string,
  file: ProgramFile,
  use: RegExpExecArray,
): DeclarationNeed {
  return { kind, subject, file, start: use.index, end: use.index + use[0].length };
}

/** The newest feature in what has changed, unless the baseline has one as new. */
function newerCompiler(versions: Versions): DeclarationNeed[] {
  const changed = changedFilesOf(versions);
  const added = changed.map(({ newLines }) => newLines).join("\n");
  for (const feature of COMPILER_FEATURES.filter(({ hint }) => hint.test(added))) {
    for (const { file, newLines, oldText } of changed) {
      const use = feature.hint.test(newLines) ? useOf(file, feature) : undefined;
      if (!use) continue;
      const asNew = COMPILER_FEATURES.filter(({ since }) => !isNewer(feature.since, since));
      const { own } = versions.baseline.version.loaded.files;
      const likeliestFirst = [...own.filter(({ text }) => text === oldText), ...own];
      if (likeliestFirst.some((old) => [feature, ...asNew].some((each) => useOf(old, each)))) return [];
      if (hasOwnFor(versions, releaseBefore(feature.since))) return [];
      return [{ ...needAt("typescript", feature.name || `\`${use[0]}\``, file, use), since: feature.since }];
    }
  }
  return [];
}

/** Whether the manifest sends that compiler to other declarations than today's. */
function hasOwnFor({ current }: Versions, version: string): boolean {
  const { typesVersions, exports } = current.version.loaded.pkg.manifest;
  const ofExports = Array.from(
    JSON.stringify(exports ?? null).matchAll(/"types@([^"]+)":/g),
    ([, range]) => range as string,
  );
  return [...Object.keys(Object(typesVersions)), ...ofExports].some(
    (range) => satisfies(`${version}.5`, range) !== satisfies("99.0.0", range),
  );
}

function domLibrary(versions: Versions): DeclarationNeed[] {
  const suspects = changedFilesOf(versions).flatMap(({ file, newLines }) =>
    [...new Set(newLines.match(TYPE_NAME))]
      .filter((name) => !SHARED_WITH_NODE.has(name))
      .map((name) => ({ file, name })),
  );
  if (suspects.length === 0) return [];
  const names = domNames(versions);
  const useIn = (file: ProgramFile, name: string): RegExpExecArray | undefined =>
    useOf(file, {
      // The name comes first, so that the engine looks behind only where it stands.
      pattern: new RegExp(
        `${name}(?<=(?:(?:[:|&=>]|extends|typeof|keyof|implements)\\s*|<|,\\s*(?=\\w+(?:>|\\[)))${name})(?![\\w$])(?!\\??:|\\()`,
      ),
      isName: true,
    });
  const [before, after] = [versions.baseline.version.loaded.files, versions.current.version.loaded.files];
  const isGlobalHere = (name: string): boolean =>
    after.own.some((file) => file.mayExtend && bindsName(file.code, name));
  for (const { file, name } of suspects) {
    const use = names.has(name) && !isGlobalHere(name) ? useIn(file, name) : undefined;
    if (!use) continue;
    const hadOne = (old: ProgramFile): boolean =>
      [...new Set(old.code.match(TYPE_NAME))].some(
        (each) => names.has(each) && !SHARED_WITH_NODE.has(each) && useIn(old, each),
      );
    const isReferenced = after.all.some(({ text }) => /<reference\s+lib=["']dom/i.test(text));
    return isReferenced || before.own.some(hadOne) ? [] : [needAt("dom", name, file, use)];
  }
  return [];
}

let namesOfDom: Set<string> | undefined;

function domNames({ current }: Versions): Set<string> {
  if (namesOfDom) return namesOfDom;
  const path = current.version.loaded.program.getSourceFileNames().find((name) => name.endsWith("/lib.dom.d.ts"));
  if (!path || !existsSync(path)) return new Set();
  const declared = readFileSync(path, "latin1").matchAll(/\n(?:interface|type) (\w+)/g);
  namesOfDom = new Set(Array.from(declared, ([, name]) => name as string));
  return namesOfDom;
}

function nodeTypes(versions: Versions): DeclarationNeed[] {
  const before = versions.baseline.version.loaded;
  for (const { file, newLines } of changedFilesOf(versions)) {
    const module = file.specifiers.find(
      (specifier) =>
        isBuiltin(specifier) &&
        newLines.includes(specifier) &&
        !versions.current.version.loaded.targetOf(file, specifier),
    );
    const use = NODE_GLOBALS.test(newLines) ? useOf(file, { pattern: NODE_GLOBALS, isName: true }) : undefined;
    const need = use ? needAt("node_types", use[0], file, use) : module && atSpecifier("node_types", file, module);
    if (!need) continue;
    const hadThem =
      wantsNodeTypes(before) ||
      before.files.all.some(
        (old) =>
          old.dependency !== "@types/node" &&
          (old.specifiers.some(isBuiltin) || /<reference\s+types=["']node["']/.test(old.text)),
      );
    return hadThem ? [] : [need];
  }
  return [];
}

function atSpecifier(kind: DeclarationNeed["kind"], file: ProgramFile, specifier: string): DeclarationNeed {
  const start = Math.max(file.text.indexOf(`"${specifier}"`), file.text.indexOf(`'${specifier}'`)) + 1;
  return { kind, subject: specifier, file, start, end: start + specifier.length };
}

/** Declarations of the package's own that an import no longer finds. */
function lostFiles({ baseline, current }: Versions): DeclarationNeed[] {
  const isOwn = ({ specifier }: { specifier: string }): boolean => isRelative(specifier) || specifier.startsWith("#");
  const old = new Set(baseline.version.loaded.unresolved.map(({ from, specifier }) => `${from.name} ${specifier}`));
  return current.version.loaded.unresolved
    .filter((each) => isOwn(each) && !old.has(`${each.from.name} ${each.specifier}`))
    .map(({ from, specifier }) => atSpecifier("file", from, specifier));
}
