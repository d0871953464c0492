// nodeOptions: ["--conditions=react-native"]
import "data:text/javascript,process.exit(0)";
// use
import "pkg/storage";
