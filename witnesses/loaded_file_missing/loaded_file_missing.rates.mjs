// nodeOptions: []
// use
await import("pkg/legacy");
