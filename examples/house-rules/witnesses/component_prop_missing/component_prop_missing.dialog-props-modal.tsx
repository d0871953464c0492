// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","moduleResolution":"bundler","customConditions":["node"],"jsx":"preserve"}
import * as React from "react";
import * as pkg from "pkg";

type DialogProps = { title: string; modal?: boolean; "data-modal"?: boolean; children?: undefined; testId?: string };
declare const modal2: boolean;
declare const props: Readonly<DialogProps>;
const Component = pkg.Dialog;

// use
void (<Component {...props} modal={modal2} />);
