const Stack = class {};
Object.defineProperty(exports, "Stack", { enumerable: true, get: function () { return Stack; } });
Object.assign(exports, { Queue: class {}, Heap: class {}, _List: class {} });
