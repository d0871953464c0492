// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const parsedOptions: pkg.ParsedOptions;

// use
void parsedOptions["size"].anything;
