// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const value: pkg.Grade;

// use
const explicit: pkg.Grade<readonly ["s"]> = value;
