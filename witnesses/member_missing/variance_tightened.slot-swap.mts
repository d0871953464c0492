// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type T = { t: string };
declare const slot: pkg.Slot<T>;

// use
void slot.swap;
