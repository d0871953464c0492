// Fires for `./csv`. Near miss: the list of `./tsv` goes on after its invalid target.
export const parse = String;
