// must-not-fire: syntax_newer_than_engines -- the baseline needed Node 14 as well
exports.name = (user) => user.name ?? "";
