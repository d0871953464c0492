// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type T = { t: string };
declare const wide: pkg.Drain<T>;

// use
const narrowed: pkg.Drain<T & { extra: string }> = wide;
