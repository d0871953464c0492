// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type Meta = { meta: string };
type Body = { body: string };
declare const body: Body;
declare const meta: Meta;

// use
const result: unknown = pkg.send<Meta, Body>(body, meta);
