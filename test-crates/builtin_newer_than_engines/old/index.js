exports.wait = () => {};
