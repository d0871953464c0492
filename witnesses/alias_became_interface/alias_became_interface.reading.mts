// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const reading: pkg.Reading;

// use
const record: Record<string, unknown> = reading;
