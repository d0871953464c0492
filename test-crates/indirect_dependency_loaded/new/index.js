// must-not-fire: indirect_dependency_loaded -- it is declared
exports.table = require("table");
// must-fire: indirect_dependency_loaded
exports.width = require("width");
