// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type Query = string | number | Query[];
declare const query: string | number | Query[];

// use
pkg.search(query);
