exports.random = require("ids/random");
// must-not-fire: dependency_subpath_closed -- it is still exported
exports.ids = require("ids");
