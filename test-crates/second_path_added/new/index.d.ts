export declare function render(template: string): string;

// must-fire: second_path_added -- the main entry point now exports it too.
export { escapeHtml } from "./escape.js";

// must-not-fire: second_path_added -- the second name is not public.
export {
  /** @internal */
  render as renderUnsafe,
};
