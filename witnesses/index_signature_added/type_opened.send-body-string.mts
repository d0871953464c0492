// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

interface Own { text: string }
declare const value: Own;

// use
pkg.send(value);
