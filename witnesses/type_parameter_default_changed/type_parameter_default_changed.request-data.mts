// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
const explicit = pkg.request<string>("url");
const implicit = pkg.request("url");
const same: typeof explicit = implicit;
