Object.defineProperty(exports, "__esModule", { value: true });
exports.ok = 200;
