// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const step: pkg.Step;

// use
const received: { kind: "start" } | { kind: "end"; code: number } = step;
