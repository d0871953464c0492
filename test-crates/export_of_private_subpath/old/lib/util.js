exports.version = 1;
// must-fire: incidental_export_missing -- the wildcard only keeps deep imports open
exports.pad = () => {};
