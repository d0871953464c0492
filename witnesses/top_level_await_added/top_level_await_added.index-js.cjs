// nodeOptions: []
// use
require("pkg");
