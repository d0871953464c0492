// nodeOptions: []
import "data:text/javascript,process.exit(0)";
// use
import { schedule } from "pkg/internal";
