// nodeOptions: ["--conditions=browser"]
import "data:text/javascript,process.exit(0)";
// use
import "pkg/paint";
