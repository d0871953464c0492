// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
const explicit = pkg.download<{ anything: string }>("url");
const implicit = pkg.download("url");
const same: typeof explicit = implicit;
