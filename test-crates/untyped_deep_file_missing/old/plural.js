// Near miss of exports_added_to_untyped: the file is gone, and no `exports` closes it.
exports.plural = String;
