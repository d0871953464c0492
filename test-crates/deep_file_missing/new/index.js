import "./lib/words.js";

export const diff = (before, after) => before + after;
