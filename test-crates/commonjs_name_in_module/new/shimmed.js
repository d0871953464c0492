import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
// must-not-fire: commonjs_name_in_module -- it makes its own
export const sep = require("node:path").sep;
