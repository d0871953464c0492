// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
pkg.subscribe((message) => {
  const received: { topic: string } = message;
});
