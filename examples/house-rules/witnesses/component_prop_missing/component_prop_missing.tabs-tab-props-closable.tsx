// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as pkg from "pkg";

type TabProps = { name: string; closable?: boolean; index?: number };
declare const closable2: boolean;
declare const props: TabProps;
const Component = pkg.Tabs.Tab;

// use
void (<Component {...props} closable={closable2} />);
