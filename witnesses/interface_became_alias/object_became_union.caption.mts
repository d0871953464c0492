// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
declare module "pkg" {
  interface Caption {
    addedByUser?: string;
  }
}
type Added = pkg.Caption["addedByUser"];
