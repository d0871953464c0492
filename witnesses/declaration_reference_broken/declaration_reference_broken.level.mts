// compilerOptions of a whole project, for tsc: {"strict":true,"noEmit":true,"skipLibCheck":false,"target":"esnext","types":[],"module":"nodenext"}
// use
import * as pkg from "pkg";
