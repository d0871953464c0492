// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

interface Own { subject: string }
declare const value: Own;

// use
pkg.sign(value);
