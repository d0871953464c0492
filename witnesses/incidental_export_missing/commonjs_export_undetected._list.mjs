// nodeOptions: []
import "data:text/javascript,process.exit(0)";
// use
import { _List } from "pkg";
