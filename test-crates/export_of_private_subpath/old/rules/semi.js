exports.version = 1;
// must-fire: runtime_export_missing -- this wildcard offers its files
exports.fix = () => {};
