// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const verdict: pkg.Verdict;

// use
const received: "fail" | "pass" = verdict;
