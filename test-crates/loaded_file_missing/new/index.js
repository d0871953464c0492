// must-fire: loaded_file_missing
export { units } from "./units.js";
// must-not-fire: loaded_file_missing -- it is loaded only on demand
export const locales = () => import("./locales.js");
