// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
const made: pkg.Clock = { sleep: (duration) => {
  const received: number = duration;
} };
