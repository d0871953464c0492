// Node has private methods from 14.6.
exports.Tally = class {
  #reset() {}
};
