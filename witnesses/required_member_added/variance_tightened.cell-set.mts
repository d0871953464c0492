// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type T = { t: string };
declare const value: T;

// use
const made: pkg.Cell<T> = { value: value };
