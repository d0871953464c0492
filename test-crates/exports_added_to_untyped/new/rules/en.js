// Fires: Node no longer knows keys that end in a slash.
exports.irregular = [];
