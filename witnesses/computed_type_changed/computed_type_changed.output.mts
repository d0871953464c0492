// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"nodenext"}
import * as pkg from "pkg";

type OldOutput<Task extends (...args: any[]) => unknown> = Task extends (...args: any) => infer R ? R : any;
type Task = (name: string, size: number) => Promise<number>;
declare const output: pkg.Output<Task>;
declare const output2: OldOutput<Task>;

// use
const received: OldOutput<Task> = output;
const made: pkg.Output<Task> = output2;
