exports.camel = require("case").camel;
// must-not-fire: required_module_became_esm -- it has kept a CommonJS build
exports.both = require("dual").both;
