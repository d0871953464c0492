// nodeOptions: []
// use
require("pkg/ready");
