// must-not-fire: indirect_dependency_loaded -- it is declared
exports.table = require("table");
