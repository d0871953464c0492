// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
const explicit = pkg.field("a" as const);
const implicit = pkg.field("a");
const same: typeof explicit = implicit;
