// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const signal: pkg.Signal;

// use
const signal2 = signal;
if (signal2.kind === "lost") {
  void signal2;
}
