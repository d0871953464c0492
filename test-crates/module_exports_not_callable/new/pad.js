// Fires, and has no `default` to mention.
exports.pad = (text) => text;
