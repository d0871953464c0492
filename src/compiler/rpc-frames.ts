/** A request in the compiler's JSON-RPC. `params` is JSON. */
export function frameOf(id: number, method: string, params: string): string {
  const body = `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":${params}}`;
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/** Where the body of the first message lies, which may be past the end of `bytes`. Nothing until its header is whole. */
export function firstBodyIn(bytes: Buffer): { start: number; end: number } | undefined {
  const header = /^\D*(\d+).*?\r\n\r\n/s.exec(bytes.toString("latin1", 0, 128));
  return header ? { start: header[0].length, end: header[0].length + Number(header[1]) } : undefined;
}
