// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const poolOptions: pkg.PoolOptions;
declare const value: unknown;

// use
void poolOptions["size"].anything;
const made: pkg.PoolOptions = { "size": value };
