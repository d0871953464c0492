// nodeOptions: []
// use
import { createRequire } from "node:module";
createRequire(import.meta.url).resolve("pkg/rules/en");
