// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type T = { t: string };

// use
abstract class Subclass extends pkg.Slot<T> {
  useInherited() {
    void this.refill;
  }
}
