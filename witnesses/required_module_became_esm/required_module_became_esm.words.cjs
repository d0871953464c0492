// nodeOptions: ["--no-experimental-require-module"]
// use
require("pkg/words");
