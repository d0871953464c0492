// Only a bundler finds this import, so Node cannot show the loss with it.
export { rules as inflect } from "./rules";
