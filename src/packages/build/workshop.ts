import type { Compiler } from "../../compiler/compiler.js";
import type { LocatedPackage } from "../located-package.js";
import type { PackageOnDisk } from "../package-on-disk.js";
import type { Run } from "../run.js";

/** What the steps that make or vet one package's output have to work with. */
export interface Workshop {
  /** The folder of the sources. */
  located: LocatedPackage;
  /** The folder that would be packed, with the manifest as published. */
  source: PackageOnDisk;
  /** The files of `located`. */
  files: readonly string[];
  run: Run;
  compiler(): Compiler;
  /** A scratch folder with these files of `located`. */
  stage(files: readonly string[]): string;
  /** Makes the packages resolve from a stage, and from any folder beside it. */
  provide(imported: ReadonlySet<string>, stage: string): Promise<void>;
}
