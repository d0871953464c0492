import { join } from "node:path";
import { type Compiler, openCompiler } from "../../compiler/compiler.js";
import { type Builder, openBuilder } from "../../compiler/open-builder.js";
import type { PackageOnDisk } from "../../packages/package-on-disk.js";
import { readPackage } from "../../packages/read-package.js";
import { writeFiles } from "../pack/files.js";
import { type BuiltSide, buildSide } from "./build-side.js";
import type { Pair, Side } from "./pair.js";

export type BuiltPair = Record<Side, BuiltSide>;

/** The compiler and the scratch folder that one thread uses for all its pairs. The compiler starts on first use. */
export interface Workbench {
  compiler(): Compiler;
  build(pair: Pair): BuiltPair;
  install(pair: Pair, built: BuiltPair): Record<Side, PackageOnDisk>;
  /** Text without the paths of the scratch folder. */
  tidy(text: string): string;
  /** Ends the compiler. The bench can be used again. */
  close(): void;
}

export function openWorkbench(scratch: string): Workbench {
  let compiler: Compiler | undefined;
  let builder: Builder | undefined;
  const shownAs = (pair: Pair, side: Side): string => `test-crates/${pair.name}/${side}`;
  const opened = (): Compiler => (compiler ??= openCompiler());
  return {
    compiler: opened,
    build: (pair): BuiltPair =>
      bySide((side) => {
        const folder = join(scratch, "sources", pair.name, side);
        return opened().guard(shownAs(pair, side), () => {
          builder ??= openBuilder(opened());
          return buildSide(builder, pair[side], folder, shownAs(pair, side));
        });
      }),
    install: (pair, built): Record<Side, PackageOnDisk> =>
      bySide((side) => {
        const folder = join(scratch, shownAs(pair, side));
        writeFiles(folder, built[side].files);
        return readPackage(folder, shownAs(pair, side));
      }),
    tidy: (text): string => text.replaceAll(`${scratch.replaceAll("\\", "/")}/`, ""),
    close(): void {
      void compiler?.close();
      compiler = builder = undefined;
    },
  };
}

function bySide<T>(make: (side: Side) => T): Record<Side, T> {
  return { old: make("old"), new: make("new") };
}
