// must-fire: commonjs_name_in_module
export const root = __dirname;
