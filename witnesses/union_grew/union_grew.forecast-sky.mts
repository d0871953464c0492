// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const value: pkg.Forecast;
declare const value2: pkg.Forecast<"rain" | "sun">;

// use
const explicit: pkg.Forecast<"rain" | "sun"> = value;
const implicit: pkg.Forecast = value2;
