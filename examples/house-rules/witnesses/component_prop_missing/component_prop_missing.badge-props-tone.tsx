// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as pkg from "pkg";

declare const tone2: string;
declare const props: { text: string; tone: string };
const Component = pkg.Badge;

// use
void (<Component {...props} tone={tone2} />);
