// must-fire: package_map_invalid
export { quote } from "#quote";
