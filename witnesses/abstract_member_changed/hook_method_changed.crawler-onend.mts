// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

// use
declare abstract class Subclass extends pkg.Crawler {
  protected onEnd?(): number | null;
}
