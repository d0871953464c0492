exports.version = 1;
// must-fire: incidental_export_missing -- the subpath says that it is internal
exports.schedule = () => {};
