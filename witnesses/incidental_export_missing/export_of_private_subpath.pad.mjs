// nodeOptions: []
import "data:text/javascript,process.exit(0)";
// use
import { pad } from "pkg/lib/util";
