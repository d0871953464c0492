// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const pool: pkg.Pool;
declare const by: string | number;

// use
pool._grow(by);
