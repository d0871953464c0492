// compilerOptions of a whole project, for tsc@4.9: {"strict":true,"noEmit":true,"skipLibCheck":false,"target":"esnext","types":[],"module":"nodenext"}
// use
import * as pkg from "pkg";
