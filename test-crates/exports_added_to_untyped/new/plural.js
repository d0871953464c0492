// Near miss: it is listed.
exports.plural = String;
