// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

interface Own { title: string }
declare const value: Own;

// use
const made: pkg.Labels = value;
