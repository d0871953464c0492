// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type Widest = readonly ["s", "m"];

// use
type Used = pkg.Span<Widest>;
