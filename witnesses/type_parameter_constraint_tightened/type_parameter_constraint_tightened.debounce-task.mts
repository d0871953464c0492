// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type Widest = (...args: [{ anything: string }, { anything: string }]) => unknown;
declare const task: Widest;

// use
pkg.debounce<Widest>(task);
