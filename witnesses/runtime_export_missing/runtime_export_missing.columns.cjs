// nodeOptions: []
// use
if (!("columns" in Object(require("pkg/table")))) throw new Error("the export is gone");
