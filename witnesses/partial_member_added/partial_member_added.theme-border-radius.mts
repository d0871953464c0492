// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const fonts: pkg.Font[];
declare const fallback: () => pkg.Glyph;

// use
const made: pkg.Theme = { fonts: fonts, fallback: fallback, border: { width: 1 } };
