// Fires: the entry point itself.
exports.words = [];
