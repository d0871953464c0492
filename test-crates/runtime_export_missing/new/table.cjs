const table = { rows() {} };
module.exports = table;
