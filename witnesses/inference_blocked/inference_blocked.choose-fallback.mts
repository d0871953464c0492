// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type T = { t: string };
declare const choices: (T & { narrower: true })[];
declare const fallback: T;

// use
pkg.choose(choices, fallback);
