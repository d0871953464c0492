// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type T = { t: string };
declare const specific: pkg.Tagged<T & { extra: string }>;

// use
const widened: pkg.Tagged<T> = specific;
