// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

declare const store: pkg.Store;
type T = object;
declare const list: T[];

// use
const value: {} | null = await (store.first<T>(list))!;
