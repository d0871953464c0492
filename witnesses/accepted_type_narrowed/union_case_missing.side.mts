// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const side: "port" | "starboard" | "stern";

// use
const made: pkg.Side = side;
