// Near miss: what a call gives is not known.
module.exports = String.bind(null);
