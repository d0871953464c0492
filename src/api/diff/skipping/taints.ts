import { remember } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";

/** A name whose meaning may differ between the versions. */
export interface Taint {
  /** The name of the declaration whose text changed. */
  root: string;
  /** False for what both versions export: it is judged under its own name, and a mere mention changes nothing. */
  spreads: boolean;
  /** It only extends such a type, or is an alias for one. That matters where it is taken apart, as in `keyof Subtype`. */
  isIndirect?: boolean;
  /** The baseline's file that declares it. Without one, every namesake is tainted. */
  home?: ProgramFile;
}

/** Each home costs a search for the name's mentions. */
const MAX_HOMES = 4;

const strengthOf = ({ spreads, isIndirect }: Taint): number => (spreads ? 2 : isIndirect ? 0 : 1);

/** The tainted names of the baseline. */
export class Taints {
  /** Grows as names are tainted. A name that is its file's own comes with that file. */
  readonly pending: [name: string, scope: ProgramFile | undefined][] = [];
  readonly #baseline: Source;
  /** By name, or for an import by file and name. */
  readonly #byKey = new Map<string, Taint[]>();

  constructor(baseline: Source) {
    this.#baseline = baseline;
  }

  add(name: string, scope: ProgramFile | undefined, taint: Taint): void {
    const known = remember(this.#byKey, scope ? `${scope.name} ${name}` : name, () => []);
    const home = known.length < MAX_HOMES && this.#isTraceable(taint.home) ? taint.home : undefined;
    if (known.some((each) => (each.home ?? home) === home && strengthOf(each) >= strengthOf(taint))) return;
    known.push({ ...taint, home });
    this.pending.push([name, scope]);
  }

  /** The strongest comes first. */
  of(name: string, file?: ProgramFile): Taint[] {
    const taints = [...(this.#byKey.get(name) ?? []), ...((file && this.#byKey.get(`${file.name} ${name}`)) ?? [])];
    return taints.sort((a, b) => strengthOf(b) - strengthOf(a));
  }

  /** False where an identifier in `file` is known to mean a namesake of what is tainted. */
  reaches({ home }: Taint, identifier: SyntaxNode, file: ProgramFile | undefined): boolean {
    if (home === undefined || home === file) return true;
    const { references, loaded } = this.#baseline;
    const symbol = file && references.symbolAt(file, identifier);
    const declarations = symbol ? [...symbol.declarations, ...references.resolve(symbol).declarations] : [];
    return declarations.length === 0 || declarations.some(({ path }) => loaded.files.at(path) === home);
  }

  /** A symbol need not list what globals and augmentations merge into it. */
  #isTraceable(home: ProgramFile | undefined): boolean {
    return home?.dependency === null && !this.#baseline.extensions.files.has(home);
  }
}
