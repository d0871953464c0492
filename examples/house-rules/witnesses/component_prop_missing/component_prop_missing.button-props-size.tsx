// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as pkg from "pkg";

declare const size2: "large" | "small";
declare const props: pkg.ButtonProps;
const Component = pkg.Button;

// use
void (<Component {...props} size={size2} />);
