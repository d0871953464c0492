// must-fire: commonjs_export_undetected
exports.Queue = class {};
// must-not-fire: commonjs_export_undetected -- its new getter has a form that Node knows
exports.Stack = class {};
// must-not-fire: commonjs_export_undetected -- the declarations lose it too
exports.Heap = class {};
// must-not-fire: commonjs_export_undetected -- private by its name
exports._List = class {};
const inlined = (exports) => {
  // must-not-fire: commonjs_export_undetected -- Node found the name, and users only ever got `undefined`
  exports.helper = 1;
};
