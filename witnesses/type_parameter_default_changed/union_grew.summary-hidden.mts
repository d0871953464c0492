// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const value: pkg.Summary;
declare const value2: pkg.Summary<"wind">;

// use
const explicit: pkg.Summary<"wind"> = value;
const implicit: pkg.Summary = value2;
