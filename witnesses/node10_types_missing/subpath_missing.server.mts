// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"preserve","resolvePackageJsonExports":false}
// use
import * as pkg from "pkg/server";
