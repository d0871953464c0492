exports.run = () => {};
// must-fire: incidental_export_missing -- private by its name
exports._queue = [];
// must-not-fire: incidental_export_missing -- it is declared, and its tag keeps it out of the API
exports.flush = () => {};
// must-not-fire: incidental_export_missing -- it is public, though undeclared
exports.stop = () => {};
