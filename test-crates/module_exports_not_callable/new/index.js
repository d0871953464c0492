exports.default = function indent(text) {
  return `  ${text}`;
};
