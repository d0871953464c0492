// compilerOptions of a whole project, for tsc: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext","declaration":true}
import * as pkg from "pkg";

declare function passOn<A extends unknown[], R>(inner: (...args: A) => R): (...args: A) => R;

// use
export const passedOn = passOn(pkg.names);
