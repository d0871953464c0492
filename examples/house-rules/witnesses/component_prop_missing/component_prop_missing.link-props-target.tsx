// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as pkg from "pkg";

type AnchorProps = { href: string; target?: string };
declare const target2: string;
declare const props: AnchorProps;
const Component = pkg.Link;

// use
void (<Component {...props} target={target2} />);
