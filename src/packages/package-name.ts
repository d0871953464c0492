/** npm's rule for names, old ones with capitals included. It makes a name safe as a folder under `node_modules`. */
export function isPackageName(name: string): boolean {
  return name.length <= 214 && /^(@[\w~!*'()-][\w.~!*'()-]*\/[\w~!*'()-]|[a-z0-9~!*'()])[\w.~!*'()-]*$/i.test(name);
}

/** Of a specifier that is not relative. */
export function packageNameIn(specifier: string): string {
  return /^(?:@[^/]*\/)?[^/]+/.exec(specifier)?.[0] ?? "";
}

/** The package of `@types` that would have its declarations. */
export function typesTwinOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}
