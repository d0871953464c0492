// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const delay: (wait: number) => void;
declare const error: unknown;

// use
const made: pkg.Attempt = { delay: delay, error: error };
