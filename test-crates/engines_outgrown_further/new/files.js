// must-not-fire: builtin_newer_than_engines -- the main entry point failed on some of Node 14
exports.wait = require("timers/promises").setTimeout;
