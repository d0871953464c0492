// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const rank: pkg.Rank;

// use
const received: pkg.Rank.Ace = rank;
