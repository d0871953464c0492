exports.inflect = String;
