const table = { rows() {} };
// must-fire: runtime_export_missing -- only `require` ever gave it
table.columns = () => {};
module.exports = table;
