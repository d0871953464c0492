// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type OldPatch<Target> = { [Key in keyof Target]?: Target[Key] };
type Target = { target: string };
declare const patch: pkg.Patch<Target>;
declare const patch2: OldPatch<Target>;

// use
const received: OldPatch<Target> = patch;
const made: pkg.Patch<Target> = patch2;
