// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const error: unknown;
declare const delay: (wait: number) => void;

// use
const made: pkg.Attempt = { error: error, delay: delay };
