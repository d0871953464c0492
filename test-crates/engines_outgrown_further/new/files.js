// Node has private methods from 14.6.
exports.Tally = class {
  #reset() {}
};
// must-not-fire: builtin_newer_than_engines -- only the rest of Node 14 is lost
require("timers/promises");
