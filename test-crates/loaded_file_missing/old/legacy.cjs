exports.rates = require("./rates");
// must-not-fire: loaded_file_missing -- only in a branch
if (process.env.TRACE) require("./trace.cjs");
