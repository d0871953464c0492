// must-fire: builtin_newer_than_engines
const timers = require("timers/promises");
// must-not-fire: builtin_newer_than_engines -- Node 14.18 has the module and the prefix
const files = require("node:fs/promises");
// must-not-fire: builtin_newer_than_engines -- only on demand
exports.stream = () => require("stream/web");
exports.wait = () => {};
