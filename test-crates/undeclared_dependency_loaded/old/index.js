exports.print = () => {};
