import { constants, copyFileSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface FolderFiles {
  /** Relative, with `/`. */
  files: string[];
  links: string[];
}

export const isDeclarationFile = (name: string): boolean => /\.d\.([cm]?|[^./]+\.)ts$/.test(name);
export const isTypeScriptSource = (name: string): boolean => /\.([cm]?ts|tsx)$/.test(name) && !isDeclarationFile(name);
export const isJavaScriptFile = (name: string): boolean => /\.([cm]?js|jsx)$/.test(name);
export const isTsconfig = (name: string): boolean => /^(tsconfig([.-][^/]+)?|jsconfig)\.json$/.test(name);
/** Whether the compiler may open the file when it reads a package. */
export const isReadByCompiler = (name: string): boolean => /\.([cm]?ts|tsx|json)$/.test(name);

/** What a folder holds, apart from installed packages and git's own files. Links are not followed. */
export function folderFiles(directory: string): FolderFiles {
  return filesIn(directory, (path) => /(^|\/)(node_modules|\.git)$/.test(path));
}

/** The same for a folder as npm packs or installs it. A `node_modules` further down is shipped: bundlers write one into `dist`. */
export function packageFiles(directory: string): FolderFiles {
  return filesIn(directory, (path) => /^node_modules$|(^|\/)\.git$/.test(path));
}

function filesIn(directory: string, isLeftOut: (path: string) => boolean): FolderFiles {
  const found: FolderFiles = { files: [], links: [] };
  const folders = [""];
  for (const folder of folders) {
    for (const entry of readdirSync(join(directory, folder), { withFileTypes: true })) {
      if (isLeftOut(folder + entry.name)) continue;
      if (entry.isDirectory()) folders.push(`${folder}${entry.name}/`);
      else if (entry.isFile()) found.files.push(folder + entry.name);
      else if (entry.isSymbolicLink()) found.links.push(folder + entry.name);
    }
  }
  return found;
}

export function copyFiles(from: string, to: string, files: readonly string[]): void {
  for (const folder of new Set([".", ...files.map(dirname)])) mkdirSync(join(to, folder), { recursive: true });
  for (const file of files) copyFileSync(join(from, file), join(to, file), constants.COPYFILE_FICLONE);
}

export function writeFile(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** A junction is the kind of link that Windows grants to every user. Other systems ignore the word. */
export function linkFolder(target: string, link: string): void {
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(target, link, "junction");
}
