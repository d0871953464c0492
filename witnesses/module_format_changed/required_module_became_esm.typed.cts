// compilerOptions: {"strict":true,"noEmit":true,"skipLibCheck":true,"target":"esnext","types":[],"module":"node16"}
// use
import pkg = require("pkg/typed");
