// must-not-fire: runtime_export_missing -- what a loop exports cannot be listed
module.exports = { hex() {} };
