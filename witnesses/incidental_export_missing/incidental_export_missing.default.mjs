// nodeOptions: []
import "data:text/javascript,process.exit(0)";
// use
import { "default" as imported } from "pkg/codes";
