// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const manifest: pkg.Manifest;
declare const value: unknown;

// use
void manifest["size"].anything;
const made: pkg.Manifest = { "size": value };
