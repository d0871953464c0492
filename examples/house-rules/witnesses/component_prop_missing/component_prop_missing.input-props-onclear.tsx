// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as react from "react";
import * as pkg from "pkg";

type InputProps = { value: string; onClear?: () => void };
declare const onClear2: () => void;
declare const props: InputProps & react.RefAttributes<object>;
const Component = pkg.Input;

// use
void (<Component {...props} onClear={onClear2} />);
