// nodeOptions: []
// use
await import("pkg");
