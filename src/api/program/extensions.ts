import { type ast, type NodeHandle, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { keep, remember } from "../../remember.js";
import { isRelative } from "./code-text.js";
import type { PackageProgram } from "./load-program.js";
import type { SyntaxNode } from "./nodes.js";
import type { ProgramFile } from "./program-files.js";
import { statementDeclarations } from "./statements.js";

/** Declarations that a file adds to a scope outside itself. */
export interface Extension {
  file: ProgramFile;
  /** `ambient` declares a module, and `augmentation` adds to one. */
  kind: "global" | "ambient" | "augmentation";
  /** The block's name, or null for the top level of a script. */
  name: SyntaxNode | null;
  /** The named declarations in it. */
  declarations: readonly SyntaxNode[];
  /** The range of the file that it takes. */
  pos: number;
  end: number;
}

/** The package's globals, ambient modules and module augmentations, and which entry point loads which. */
export class Extensions {
  readonly #loaded: PackageProgram;
  readonly #loaders = new Map<ProgramFile, ReadonlySet<ProgramFile>>();

  constructor(loaded: PackageProgram) {
    this.#loaded = loaded;
  }

  get all(): Extension[] {
    const suspects = this.#loaded.files.own.filter(({ mayExtend }) => mayExtend);
    for (const file of suspects) file.orderTree(this.#loaded.project.compiler);
    return keep(this, "all", suspects.flatMap(extensionsIn));
  }

  get files(): ReadonlySet<ProgramFile> {
    return keep(this, "files", new Set(this.all.map(({ file }) => file)));
  }

  /** A script of nothing but ambient modules is left out, as no declaration in it is a global or an augmentation. */
  get byFile(): Map<string, Extension[]> {
    const byFile = new Map<string, Extension[]>();
    for (const each of this.all) remember(byFile, each.file.tree.path, () => []).push(each);
    for (const [path, inFile] of byFile) if (declaresOnlyModules(inFile)) byFile.delete(path);
    return keep(this, "byFile", byFile);
  }

  loadedBy(typesFile: string | null): Extension[] {
    const entry = typesFile === null ? undefined : this.#loaded.files.at(typesFile);
    if (!entry) return [];
    const loadersOf = (file: ProgramFile): ReadonlySet<ProgramFile> =>
      remember(this.#loaders, file, () => this.#loaded.withImporters([file]));
    return this.all.filter(({ file }) => loadersOf(file).has(entry));
  }

  /** For each declaration of a symbol, the global block or augmentation that it lies in, if any. */
  around(symbol: TsSymbol): (Extension | undefined)[] {
    return symbol.declarations.map((handle) => this.aroundDeclaration(handle));
  }

  aroundDeclaration(handle: NodeHandle): Extension | undefined {
    const inFile = this.byFile.get(handle.path);
    const node = inFile && handle.resolve();
    const around = node && inFile.findLast(({ pos, end }) => pos <= node.pos && node.end <= end);
    return around?.kind === "ambient" ? undefined : around;
  }
}

/** A script's own top level comes first among its extensions. */
function declaresOnlyModules([top, ...blocks]: readonly Extension[]): boolean {
  return (
    top?.name === null &&
    blocks.length === top.file.tree.statements.length &&
    blocks.every(({ kind }) => kind === "ambient")
  );
}

function extensionsIn(file: ProgramFile): Extension[] {
  const { tree } = file;
  const isScript = !tree.externalModuleIndicator;
  const found: Extension[] = [];
  const named = (statements: readonly ast.Node[]): SyntaxNode[] =>
    statements
      .flatMap(statementDeclarations)
      .filter((node) => node.name?.kind === SyntaxKind.Identifier && !isBlock(node));
  if (isScript) {
    found.push({ file, kind: "global", name: null, declarations: named(tree.statements), pos: 0, end: tree.end });
  }
  const visit = (statements: readonly ast.Node[], declaresModules: boolean): void => {
    for (const block of statements.filter(isBlock) as ast.ModuleDeclaration[]) {
      const inner = (block.body as ast.ModuleBlock | undefined)?.statements ?? [];
      const ambient = declaresModules && !isRelative(block.name.text);
      const kind = block.name.kind === SyntaxKind.Identifier ? "global" : ambient ? "ambient" : "augmentation";
      found.push({
        file,
        kind,
        name: block.name as SyntaxNode,
        declarations: named(inner),
        pos: block.pos,
        end: block.end,
      });
      visit(inner, false);
    }
  };
  visit(tree.statements, isScript);
  return found;
}

function isBlock(node: SyntaxNode): boolean {
  if (node.kind !== SyntaxKind.ModuleDeclaration) return false;
  return node.name?.kind === SyntaxKind.StringLiteral || node.name?.text === "global";
}
