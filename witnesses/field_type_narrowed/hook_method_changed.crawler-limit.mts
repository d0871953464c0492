// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const limit: number | null;

// use
abstract class Subclass extends pkg.Crawler {
  useInherited() {
    this.limit = limit;
  }
}
