// must-fire: undeclared_dependency_loaded -- only the author has it
require("color");
// must-fire: undeclared_dependency_loaded -- users need not have it
require("log");
// must-not-fire: undeclared_dependency_loaded -- a dependency
require("pad");
// must-not-fire: undeclared_dependency_loaded -- the failure is caught
try {
  require("native-color");
} catch {}
// must-not-fire: undeclared_dependency_loaded -- only on demand
exports.profile = () => require("profiler");
exports.print = () => {};
