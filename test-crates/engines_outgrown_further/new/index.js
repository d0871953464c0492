// Node has private methods from 14.6.
exports.Tally = class {
  #reset() {}
};
// must-fire: engines_outgrown_further
// must-not-fire: syntax_newer_than_engines -- only the rest of Node 14 is lost
exports.start = (counts) => (counts.total ||= 0);
