// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as pkg from "pkg";

type RowProps = { id: number; striped?: boolean };
declare const striped2: boolean;
declare const props: RowProps;
const Component = pkg.default;

// use
void (<Component {...props} striped={striped2} />);
