module.exports = function indent(text) {
  return `  ${text}`;
};
