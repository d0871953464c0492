export * from "./round.js";
