// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type OldUnwrapped<Value> = Value extends (infer Element)[] ? Element : Value;
type Value = { value: string };
declare const unwrapped: pkg.Unwrapped<Value>;
declare const unwrapped2: OldUnwrapped<Value>;

// use
const received: OldUnwrapped<Value> = unwrapped;
const made: pkg.Unwrapped<Value> = unwrapped2;
