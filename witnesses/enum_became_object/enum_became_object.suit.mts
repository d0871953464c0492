// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
type Members = pkg.Suit.Clubs | pkg.Suit.Hearts;
