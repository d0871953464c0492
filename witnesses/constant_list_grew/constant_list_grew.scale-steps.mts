// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const value: pkg.Scale;

// use
const explicit: pkg.Scale<readonly ["s", "m"]> = value;
