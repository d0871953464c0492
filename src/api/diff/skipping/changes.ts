import { type ast, SymbolFlags, SyntaxKind, type TsSymbol } from "../../../compiler/typescript.js";
import { keep, remember } from "../../../remember.js";
import { normalForm } from "../../program/code-text.js";
import { namesUsedIn, type SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import type { Side } from "../../program/span.js";
import { isIdentifier, STRING_LITERAL } from "../../program/syntax.js";
import { WORD, wordIndex } from "../../program/word-index.js";
import { COMPUTES_WITH_THIS, isComputedWith, isTakenApart, LIBRARY_ALIASES, takenOver } from "./computing.js";
import { declarationsIn, type FileDeclaration } from "./file-declarations.js";
import { type Taint, Taints } from "./taints.js";

const MAY_NAME_DEFAULT = /\bdefault\b|\bimport\s+(type\s+)?(?!type\b)[\w$*]/;
const MAY_RENAME = /\bas\s/;

/**
 * What may have changed, worked out from text alone. Declarations whose text differs are tainted, and then those that
 * mention a tainted name. Where a name is not traced to its file, its namesakes are tainted too: that only costs time.
 */
export class Changes {
  readonly #sources: Record<Side, Source>;
  readonly #skips: boolean;
  readonly #tags: RegExp;
  readonly #declarations = new Map<ProgramFile, FileDeclaration[]>();
  readonly #taints: Taints;
  /** By file and name. */
  readonly #changed = new Set<string>();
  /** For each name, the baseline's files in which a declaration of it changed. */
  readonly #homes = new Map<string, Set<ProgramFile>>();

  constructor(baseline: Source, current: Source, skips: boolean) {
    this.#sources = { baseline, current };
    this.#skips = skips;
    this.#taints = new Taints(baseline);
    const tags = ["deprecated", "sealed", ...baseline.boundary.nonPublicTags].map((tag) => tag.replace(/\W/g, "."));
    this.#tags = new RegExp(`@(${tags.join("|")})\\b`, "g");
  }

  /** Whether a symbol is sure to mean the same as its namesake in the other version, and skipping is on. */
  isSkipped(version: Source, symbol: TsSymbol, exportedAs?: string): boolean {
    if (!this.#skips || !this.isSound || symbol.declarations.length === 0) return false;
    if (exportedAs !== undefined && this.#changed.has(`export ${exportedAs}`)) return false;
    return symbol.declarations.every(
      ({ path }) => !this.#changed.has(`${version.loaded.files.at(path)?.name} ${symbol.name}`),
    );
  }

  /** Whether two declarations read the same and mention nothing that changed, and skipping is on. */
  areSkipped(before: readonly SyntaxNode[], after: readonly SyntaxNode[]): boolean {
    if (!this.#skips || !this.isSound || !this.readAlike(before, after)) return false;
    return before.every((node) => !this.#taintIn(node) && !COMPUTES_WITH_THIS.test(node.getText()));
  }

  readAlike(before: readonly SyntaxNode[], after: readonly SyntaxNode[]): boolean {
    const textOf = (node: SyntaxNode | undefined): string => normalForm(node?.getFullText() ?? "", this.#tags);
    return (
      before.length > 0 &&
      before.length === after.length &&
      before.every((node, index) => textOf(node) === textOf(after[index]))
    );
  }

  /** The changed declarations that a node of the baseline depends on, by name. */
  rootsOf(node: SyntaxNode): string[] {
    void this.isSound;
    const file = this.#baselineFileOf(node);
    const taints = namesUsedIn(node).flatMap((identifier) => {
      const direct = this.#taints.of(identifier.text ?? "", file).filter(({ isIndirect }) => !isIndirect);
      return direct.find((taint) => this.#taints.reaches(taint, identifier, file)) ?? [];
    });
    const spreading = taints.filter(({ spreads }) => spreads);
    return [
      ...new Set((spreading.length > 0 ? spreading : taints).map(({ root }) => this.#qualified(root, file))),
    ].sort();
  }

  /** The ways in which `rootsOf` may name a declaration. */
  namesOf(version: Source, node: SyntaxNode): string[] {
    const name = `${node.name?.text}`;
    return [name, `${version.loaded.files.at(node.getSourceFile().fileName)?.name} ${name}`];
  }

  /** Changed declarations of one name in several files are several causes. A file means its own, or the one it imports. */
  #qualified(root: string, user: ProgramFile | undefined): string {
    const homes = this.#homes.get(root);
    if (!user || !homes || homes.size < 2) return root;
    const imported = this.#sources.baseline.extensions.edges.get(user) ?? [];
    const near = homes.has(user) ? [user] : [...new Set(imported)].filter((file) => homes.has(file));
    return near.length === 1 ? `${near[0]?.name} ${root}` : root;
  }

  /** Works the changes out on first use. False where imports may lead elsewhere though their text is the same. */
  get isSound(): boolean {
    const [baseline, current] = [this.#sources.baseline, this.#sources.current];
    const [before, after] = [baseline, current].map(
      ({ loaded }) => new Map(loaded.files.all.map((file) => [file.name, file])),
    );
    const differing = [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])].filter((name) => {
      const [old, next] = [before?.get(name), after?.get(name)];
      return !old || !next || (old.path !== next.path && !old.bytes.equals(next.bytes));
    });
    for (const name of differing) this.#compare(before?.get(name), after?.get(name));
    this.#spread(baseline);

    const links = ({ loaded }: Source): Map<string, string | undefined> =>
      new Map(loaded.imports.map(({ from, specifier, to }) => [`${from.name} ${specifier}`, to?.name]));
    const now = links(current);
    const isRedirected = [...links(baseline)].some(
      ([link, to]) => now.has(link) && now.get(link) !== to && after?.has(to ?? "") !== false,
    );
    const isLost = [...links(baseline)].some(
      ([link, to]) => to !== undefined && now.has(link) && now.get(link) === undefined,
    );
    const hasTwoCopies =
      before?.size !== baseline.loaded.files.all.length || after?.size !== current.loaded.files.all.length;
    const isJsonChanged = baseline.loaded.imports.some(
      ({ to }) => to?.name.endsWith(".json") && differing.includes(to.name),
    );
    const isObscure = differing.length > 0 && baseline.loaded.files.own.some(hidesMentions);
    return keep(
      this,
      "isSound",
      !isRedirected &&
        !isObscure &&
        !isLost &&
        !isJsonChanged &&
        !(hasTwoCopies && differing.some((name) => name.startsWith("node_modules/"))),
    );
  }

  /** The names that a generic alias may go by. An interface or a class keeps its arguments, where an alias can compute. */
  get aliases(): ReadonlySet<string> {
    const { loaded } = this.#sources.baseline;
    const declared = loaded.files.all.flatMap(({ text }) =>
      Array.from(text.matchAll(/\btype\s+([^\s<]+)\s*</g), ([, name]) => name as string),
    );
    return keep(this, "aliases", this.#withRenamings([...LIBRARY_ALIASES, ...declared]));
  }

  get ambientModules(): ReadonlySet<string> {
    const declared = this.#sources.baseline.extensions.all.filter(({ kind }) => kind === "ambient");
    return keep(this, "ambientModules", new Set(declared.map(({ name }) => name?.text ?? "")));
  }

  /** The names that a whole module may go by. */
  get moduleNames(): ReadonlySet<string> {
    const declared = this.#sources.baseline.loaded.files.own.flatMap(({ code }) =>
      Array.from(code.matchAll(/\*\s*as\s+([\w$]+)|\bimport\s+([\w$]+)\s*=\s*require\b/g), ([, a, b]) => a ?? b ?? ""),
    );
    return keep(this, "moduleNames", this.#withRenamings(declared));
  }

  #withRenamings(declared: readonly string[]): Set<string> {
    const names = new Set(declared);
    for (const name of names)
      for (const other of this.#sources.baseline.references.renamings.get(name) ?? []) names.add(other);
    return names;
  }

  /** `typeof N` for each namespace that a text uses as a whole, and `typeof *` where that may be a module. */
  #wholeValuesIn(code: string): string[] {
    const uses = code.matchAll(/\btypeof\s+(?:import\([^)]*\)|(?:[\w$]+\.)*([\w$]+))(?![\w$]|\s*\.)/g);
    return Array.from(uses).flatMap(([, name]) =>
      name === undefined ? "typeof *" : [`typeof ${name}`, ...(this.moduleNames.has(name) ? ["typeof *"] : [])],
    );
  }

  #declarationsIn(file: ProgramFile | undefined): FileDeclaration[] {
    return file ? remember(this.#declarations, file, () => declarationsIn(file, this.ambientModules)) : [];
  }

  #compare(before: ProgramFile | undefined, after: ProgramFile | undefined): void {
    if (before && after && normalForm(before.text, this.#tags) === normalForm(after.text, this.#tags)) return;
    const [old, next] = [before, after].map((file) => {
      const byPath = new Map<string, FileDeclaration[]>();
      for (const each of this.#declarationsIn(file)) remember(byPath, each.path, () => []).push(each);
      return byPath;
    });
    const same = new Map<string, boolean>();
    const agree = (path: string, part: (declaration: FileDeclaration) => string): boolean =>
      old?.get(path)?.map(part).join("\n") === next?.get(path)?.map(part).join("\n");
    const isSame = (path: string): boolean =>
      remember(
        same,
        path,
        () => agree(path, ({ text }) => text()) || agree(path, ({ text }) => normalForm(text(), this.#tags)),
      );
    for (const [side, file] of [
      ["baseline", before],
      ["current", after],
    ] as const) {
      const version = this.#sources[side];
      const declarations = this.#declarationsIn(file);
      const hasStar = declarations.some(({ kind }) => kind === "star");
      for (const declaration of declarations) {
        const { path, kind, name, node } = declaration;
        if (!file || isSame(path)) continue;
        if (kind === "declaration" && side === "baseline") remember(this.#homes, name, () => new Set()).add(file);
        if (kind === "star") {
          const module = version.checker.getSymbolAtLocation(
            (node as ast.ExportDeclaration).moduleSpecifier as ast.Node,
          );
          for (const each of module ? version.exports.of(module) : [])
            this.#taints.add(each.name, undefined, { root: each.name, spreads: true });
          this.#taints.add("typeof *", undefined, { root: name, spreads: true });
        } else {
          // An export that only one version has can change no import, unless it hides one of a star's.
          const isLone = kind === "export" && !hasStar && !(old?.has(path) && next?.has(path)) && side === "current";
          const spreads = kind === "import" || (kind === "export" ? !isLone : !this.#isPublic(version, declaration));
          // A declaration that comes, goes or is exported otherwise can change what a namesake's mentions mean.
          const home = kind === "declaration" && agree(path, ({ head }) => head) ? before : undefined;
          this.#mark(kind === "import" ? before : file, declaration, { root: name, spreads, home });
        }
      }
    }
  }

  #mark(file: ProgramFile | undefined, declaration: FileDeclaration, taint: Taint): void {
    const { kind, name, within, node } = declaration;
    if (!file) return;
    if (kind === "export") this.#changed.add(`export ${name}`);
    for (const each of [name, ...within]) this.#changed.add(`${file.name} ${each}`);
    if (
      kind === "declaration" &&
      node.getModifiers()?.some((modifier) => modifier.kind === SyntaxKind.DefaultKeyword)
    ) {
      this.#changed.add(`${file.name} default`);
    }
    this.#taints.add(name, kind === "import" ? file : undefined, taint);
    // Only `typeof` sees a namespace or a module as a whole.
    if (kind !== "import")
      for (const each of [...this.#withRenamings(within), "*"])
        this.#taints.add(`typeof ${each}`, undefined, { root: taint.root, spreads: true });
  }

  #spread(baseline: Source): void {
    const index = new Map<ProgramFile, Map<string, FileDeclaration[]>>();
    const { all, own, ownWith } = baseline.loaded.files;
    // A dependency does not mention the package, so its files matter only if one of them changed.
    const anyDependency = [...this.#changed].some((key) => key.startsWith("node_modules/"));
    const [files, filesWith] = anyDependency ? [all, wordIndex(all)] : [own, ownWith];
    const byPattern = new Map<RegExp, ProgramFile[]>();
    const matching = (pattern: RegExp): ProgramFile[] =>
      remember(byPattern, pattern, () => files.filter(({ code }) => pattern.test(code)));
    const wholeValues = new Map<ProgramFile, string[]>();
    const mayMention = (name: string): readonly ProgramFile[] => {
      if (name.startsWith("default:")) return matching(MAY_NAME_DEFAULT);
      if (!name.startsWith("typeof ")) return isIdentifier(name) ? filesWith(name) : matching(MAY_RENAME);
      return filesWith("typeof").filter((file) =>
        remember(wholeValues, file, () => this.#wholeValuesIn(file.code)).includes(name),
      );
    };
    for (const [name, scope] of this.#taints.pending) {
      for (const file of scope ? [scope] : mayMention(name)) {
        for (const declaration of remember(index, file, () => this.#mentionsIn(file)).get(name) ?? []) {
          if (declaration.target === undefined) this.#spreadToDeclaration(name, file, declaration);
          else this.#spreadToAlias(name, file, declaration);
        }
      }
    }
  }

  #spreadToDeclaration(name: string, file: ProgramFile, declaration: FileDeclaration): void {
    const taints = this.#taints.of(name, file);
    const taint = name.startsWith("typeof ") ? taints[0] : this.#taintIn(declaration.node, name);
    if (taint) {
      const spreads = !this.#isPublic(this.#sources.baseline, declaration);
      this.#mark(file, declaration, { root: taint.root, spreads, home: file });
      return;
    }
    const bases = takenOver(declaration.node, name);
    const base = taints.find((each) => bases.some((identifier) => this.#taints.reaches(each, identifier, file)));
    if (base)
      this.#taints.add(declaration.name, undefined, { root: base.root, spreads: false, isIndirect: true, home: file });
  }

  #spreadToAlias(name: string, file: ProgramFile, alias: FileDeclaration): void {
    const scope = alias.kind === "import" ? file : undefined;
    for (const taint of this.#taints.of(name, file)) {
      if (alias.name !== name && !taint.isIndirect) this.#mark(file, alias, taint);
      // An import's taint is its file's own, until the file exports the name.
      else if (alias.name !== name || alias.kind === "export") this.#taints.add(alias.name, scope, taint);
    }
  }

  #mentionsIn(file: ProgramFile): Map<string, FileDeclaration[]> {
    const byName = new Map<string, FileDeclaration[]>();
    for (const declaration of this.#declarationsIn(file)) {
      const { kind, target, node } = declaration;
      const code = kind === "declaration" ? normalForm(node.getText(), null) : "";
      const names = target ? [target] : [...(code.match(WORD) ?? []), ...this.#wholeValuesIn(code)];
      if (/\)\s*\.default\b|import\([^)]*\)(?!\s*\.)/.test(code)) names.push("default");
      for (const name of new Set(names)) remember(byName, name, () => []).push(declaration);
    }
    return byName;
  }

  #taintIn(root: SyntaxNode, only?: string): Taint | undefined {
    const file = this.#baselineFileOf(root);
    const bearsOn = (identifier: SyntaxNode, { spreads, isIndirect }: Taint): boolean =>
      spreads || (isIndirect ? isTakenApart(identifier) : isComputedWith(identifier, root, this.aliases));
    for (const identifier of namesUsedIn(root, only)) {
      const taint = this.#taints
        .of(identifier.text ?? "", file)
        .find((each) => bearsOn(identifier, each) && this.#taints.reaches(each, identifier, file));
      if (taint) return taint;
    }
    const whole = only === undefined ? this.#wholeValuesIn(root.getText()) : only === "default" ? [only] : [];
    return whole.flatMap((name) => this.#taints.of(name))[0];
  }

  #baselineFileOf(node: SyntaxNode): ProgramFile | undefined {
    return this.#sources.baseline.loaded.files.at(node.getSourceFile().fileName);
  }

  #isPublic(version: Source, { node }: FileDeclaration): boolean {
    if (node.kind === SyntaxKind.ModuleDeclaration) return true;
    // A dependency's interfaces, classes and values are known by their names too. An alias can lose its name.
    const dependency = version.loaded.files.at(node.getSourceFile().fileName)?.dependency;
    const keepsName = node.kind !== SyntaxKind.TypeAliasDeclaration;
    if (dependency && keepsName && version.boundary.trustedDependencies.has(dependency)) return true;
    const symbol = version.names.symbolDeclaredBy(node);
    return (
      symbol !== undefined && version.originOf(symbol, symbol.flags & SymbolFlags.Type ? "type" : "value") === "public"
    );
  }
}

/** Source files infer types from code, and an escape spells a name in another way. */
function hidesMentions({ path, code }: ProgramFile): boolean {
  if (!/\.d\.([^./]+\.)?[cm]?ts$|\.json$/.test(path)) return true;
  return code.includes("\\u") && code.replace(STRING_LITERAL, "").includes("\\u");
}
