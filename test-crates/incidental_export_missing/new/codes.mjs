// Fires: `import codes from "pkg/codes"` got the CommonJS object.
export const ok = 200;
