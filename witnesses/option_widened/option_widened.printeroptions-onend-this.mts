// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const printerOptions: pkg.PrinterOptions;

// use
printerOptions.onEnd!();
