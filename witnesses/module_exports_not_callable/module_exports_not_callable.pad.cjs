// nodeOptions: []
// use
if (typeof require("pkg/pad") !== "function") throw new Error("it cannot be called");
