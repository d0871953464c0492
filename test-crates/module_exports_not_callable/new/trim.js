// Near miss: it is moved back.
exports.default = (text) => text.trim();
module.exports = exports.default;
