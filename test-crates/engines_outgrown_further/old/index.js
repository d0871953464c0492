// Node has private methods from 14.6.
exports.Tally = class {
  #reset() {}
};
exports.start = (counts) => counts.total || (counts.total = 0);
