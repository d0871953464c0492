// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const value: pkg.Ramp;

// use
const explicit: pkg.Ramp<readonly ["s"]> = value;
