// Edits that the bundle makes to the compiler's client. None changes what the client answers: unbundled, the source runs
// with the client as it is. `typescript` is pinned, and the build fails where an edit no longer fits.

/** The plain form of the client's methods. */
const METHOD =
  /^ {4}get (\w+)\(\) \{\n {8}const owner = this;\n {8}return cacheGeneratorMethod\(owner, "\w+", function \((.*)\) \{\n((?: {12}.*\n)*) {8}\}, function\* \((.*)\) \{\n((?: {12}.*\n)*) {8}\}\);\n {4}\}/gm;
const GETTER = /^ {4}get (\w+)\(\) \{\n {8}const owner = this;/gm;

/**
 * The client gives each object two closures of its own for each method that is called on it. Types then come in hundreds
 * of layouts, which slows every line that reads one. This makes ordinary methods of them, `name` and `name$gen`.
 */
function withSharedMethods(text) {
  const method = (name, parameters, body) =>
    `${name}(${parameters.replaceAll("owner.", "this.")}) {\nconst owner = this;\n${body}}\n`;
  return text
    .replace(
      METHOD,
      (_, name, ...parts) => method(name, parts[0], parts[1]) + method(`*${name}$gen`, parts[2], parts[3]),
    )
    .replace(GETTER, (getter, name) => `${name}$gen(...args) { return this.${name}["gen"](...args); }\n${getter}`);
}

/** For the client, and for all code that calls it. */
export function withSharedCalls(text) {
  return text.replace(/(\.\w+)\.gen\(/g, "$1$$gen(");
}

/** By file: a text of the client, and what takes its place. `$&` is that text. */
const EDITS = {
  "dist/api/sourceFileCache.js": [
    // Each symbol that arrives would have its file retained again.
    [
      "retainRecordForSnapshot(record, snapshotId, projectId) {",
      `$& if (record.lastSnapshot === snapshotId && record.lastProject === projectId) return;
      record.lastSnapshot = snapshotId; record.lastProject = projectId;`,
    ],
  ],
  "dist/api/node/node.js": [
    // These are decoded on each use, into a new string that a map then has to hash.
    ...["fileName", "path", "nodeId"].map((name) => [
      `get ${name}() {`,
      `_${name}; $& return (this._${name} ??= this._read_${name}()); } _read_${name}() {`,
    ]),
    [
      "export function parseNodeHandleFromCompiler(handle) {",
      `const parsedFiles = new Map();
      $& const kindAt = handle.indexOf(".") + 1, fileAt = handle.indexOf(".", kindAt) + 1, key = handle.slice(fileAt);
        let file = parsedFiles.get(key);
        if (!file) parsedFiles.set(key, (file = parseWholeHandle(handle)));
        const index = +handle.slice(0, kindAt - 1), kind = +handle.slice(kindAt, fileAt - 1);
        return { index, kind, sourceFileId: file.sourceFileId, path: file.path };
      }
      function parseWholeHandle(handle) {`,
    ],
    ["    _cachedText;", "$& _strings;"],
  ],
  "dist/api/node/node.infrastructure.js": [
    ["get kind() {", "_readKind() {"],
    ["this._byteIndex = byteIndex;", "$& this.kind = this._readKind();"],
  ],
  "dist/api/node/node.generated.js": [
    // A decoder is slow to start, and nearly all names are ASCII.
    [
      "const text = new Uint8Array(this.view.buffer, this.view.byteOffset + offsetStringTable + start, end - start);",
      `const file = this._sourceFile;
      file._strings ??= Buffer.from(this.view.buffer, this.view.byteOffset + offsetStringTable, file._offsetExtendedData - offsetStringTable).toString("latin1");
      const plain = file._strings.slice(start, end);
      if (plain.length === end - start && !/[\\x80-\\xff]/.test(plain)) return plain;
      $&`,
    ],
    // A list is an array whose elements are getters, which takes the slow path of every array method.
    [/ {8}const length = this\.length;\n {8}for \(let i = 16;.*?\n {8}\}\n/s, ""],
    [
      "    _cursorIndex = 0;",
      `$& _elements;
      get elements() {
        if (this._elements) return this._elements;
        const elements = (this._elements = []);
        this.forEachNode((node) => void elements.push(node));
        return Object.assign(elements, { pos: this.pos, end: this.end, hasTrailingComma: this.hasTrailingComma });
      }`,
    ],
    [
      "return this.getOrCreateChildAtNodeIndex(childIndex);",
      "const child = this.getOrCreateChildAtNodeIndex(childIndex); return child instanceof RemoteNodeList ? child.elements : child;",
    ],
    ["visitList(child);", "visitList(child.elements);"],
  ],
};

/** `file` is relative to the client's package. */
export function tuneClient(file, text) {
  if (file === "dist/api/sync/api.js") return withSharedCalls(withSharedMethods(text));
  return (EDITS[file] ?? []).reduce((edited, [old, replacement]) => {
    if (edited.split(old).length !== 2) throw new Error(`${file} of typescript does not have this once: ${old}`);
    return edited.replace(old, replacement);
  }, text);
}
