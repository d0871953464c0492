// nodeOptions: []
// use
if (typeof require("pkg") !== "function") throw new Error("it cannot be called");
