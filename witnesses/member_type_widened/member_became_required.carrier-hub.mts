// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const carrier: pkg.Carrier;

// use
const received: string | undefined = carrier.hub;
