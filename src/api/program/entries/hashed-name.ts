const TOKEN = /[-.]([\w-]{8}|[\da-f]{8,})(?=(\.d)?\.[cm]?[jt]s$)/;

/** Such as `chunk-4QZ7RGHU.js` or `types.d-BxoiZ_1k.d.ts`: eight characters or more that are no words. */
export function hasHash(file: string): boolean {
  const token = TOKEN.exec(file)?.[1];
  return (
    token !== undefined && !/^([-_]?([A-Z]?[a-z]{2,}|[A-Z]{2}(?![A-Za-z\d]))|[-_]\d+|[-_][a-z]\b)+\d{0,4}$/.test(token)
  );
}

/** What stays of a name when a bundler gives the file another hash. A hash may happen to read like a word. */
export function withoutHash(file: string): string {
  return file.replace(TOKEN, (whole, token: string) => (/^[a-z_-]+$/.test(token) ? whole : ""));
}
