// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const defaultValue: any;
declare const classValue: string;

// use
pkg.new({ default: defaultValue, class: classValue });
