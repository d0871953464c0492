// Near miss: it is moved back.
module.exports = (text) => text.trim();
