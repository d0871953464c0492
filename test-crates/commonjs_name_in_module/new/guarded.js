// must-not-fire: commonjs_name_in_module -- it asks first
export const root = typeof __dirname === "string" ? __dirname : ".";
// must-not-fire: commonjs_name_in_module -- it does not run at load
export const file = () => __filename;
