// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
const received: Promise<readonly ({ kind: "click"; at: number } | { kind: "scroll"; at: number; by: number })[] | null> = pkg.recorded();
