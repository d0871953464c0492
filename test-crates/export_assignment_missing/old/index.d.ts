// must-fire: export_assignment_missing -- the module was the function, and now only holds it.
declare function pluralize(word: string): string;
export = pluralize;
