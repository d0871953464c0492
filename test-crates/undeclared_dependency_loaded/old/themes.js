// must-not-fire: undeclared_dependency_loaded -- whoever loads this always needed the peer
exports.dark = require("theme").dark;
