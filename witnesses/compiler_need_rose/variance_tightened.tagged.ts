// compilerOptions of a whole project, for tsc@4.6: {"strict":true,"noEmit":true,"skipLibCheck":false,"target":"esnext","types":[],"module":"commonjs","moduleResolution":"node","esModuleInterop":true}
// use
import * as pkg from "pkg";
