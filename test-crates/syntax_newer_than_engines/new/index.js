// must-fire: syntax_newer_than_engines
exports.city = (user) => user?.city;
// must-not-fire: syntax_newer_than_engines -- it is only text
exports.sign = "??=";
// must-not-fire: syntax_newer_than_engines -- Node 12 has it
exports.merge = (a, b) => ({ ...a, ...b });
