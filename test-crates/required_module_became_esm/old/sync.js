exports.now = 1;
