export const encode = (text) => text;
// must-fire: runtime_export_missing -- it is still declared
export const decode = (text) => text;
// must-fire: runtime_export_missing -- it never was declared
export const alphabet = "abc";
// must-not-fire: runtime_export_missing -- the declarations lose it too, which their own lints report
export const escape = (text) => text;
// must-not-fire: runtime_export_missing -- its declaration is internal
export const reset = () => {};
