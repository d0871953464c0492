// nodeOptions: ["--no-experimental-require-module"]
// use
await import("pkg");
