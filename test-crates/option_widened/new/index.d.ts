// must-fire: option_widened -- only options hold it.
export type Colour = boolean | "auto";

// must-not-fire: option_widened -- a result holds it as well.
export type Width = number | string;

export interface PrinterOptions {
  // must-fire: option_widened -- every member is optional.
  indent?: number | string;
  colour?: Colour;
  width?: Width;
  // must-fire: option_widened -- an option's own member.
  margin?: { top: number | string };
  // must-fire: option_widened -- a callback may now be asynchronous.
  skip?: (line: string) => boolean | Promise<boolean>;
  // must-fire: option_widened -- a callback is handed one more argument.
  onPage?: (page: number, total: number) => void;
  // must-fire: option_widened -- a callback is handed a `this`.
  onEnd?: (this: Date) => void;
}

export interface Paper {
  // must-fire: option_widened -- it is only given in part.
  weight: number | string;
  // must-not-fire: option_widened -- those who read it back did not check for null.
  name: string | null;
}

export interface Job {
  // must-not-fire: option_widened -- it is written whole, and read.
  copies: number | string;
}

export interface Status {
  // must-not-fire: option_widened -- it is never accepted.
  error?: string | number;
}

export interface Tray {
  id: string;
  // must-not-fire: option_widened -- only its `id` is accepted.
  sheets: number | string;
}

export interface Progress {
  // must-not-fire: option_widened -- it is handed to a callback, and is no option.
  percent?: number | string;
}

export declare class Printer {
  constructor(options?: PrinterOptions, paper?: Partial<Paper>, hooks?: Hooks);
  readonly options: PrinterOptions;
  readonly paper: Paper;
  readonly hooks: Hooks;
  print(job: Job): Job;
  status(): Status;
  tray(id: Tray["id"]): Tray;
  measure(): Width;
}

export interface Hooks {
  onProgress?: (progress: Progress) => void;
}

export interface Ruler {
  // must-fire: option_widened -- it is given in part, inside a type that has methods.
  step: number | number[];
  // must-not-fire: option_widened -- it no longer takes what it did.
  unit: number;
}

export interface Layout {
  ruler: Partial<Ruler>;
  onResize(): void;
}
export declare function layOut(changes: Partial<Layout>): Layout;
