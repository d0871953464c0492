export { quote } from "#quote";
