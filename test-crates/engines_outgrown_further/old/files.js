// This file loaded on all of Node 14, and the main entry point did not.
exports.wait = setTimeout;
