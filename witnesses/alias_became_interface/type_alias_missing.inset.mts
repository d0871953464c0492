// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const inset: pkg.Inset;

// use
const record: Record<string, unknown> = inset;
