// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const weather: pkg.Weather;

// use
const received: "rain" | "sun" = weather;
