export type Colour = boolean;

export type Width = number;

export interface PrinterOptions {
  indent?: number;
  colour?: Colour;
  width?: Width;
  margin?: { top: number };
  skip?: (line: string) => boolean;
  onPage?: (page: number) => void;
  onEnd?: () => void;
}

export interface Paper {
  weight: number;
  name: string;
}

export interface Job {
  copies: number;
}

export interface Status {
  error?: string;
}

export interface Tray {
  id: string;
  sheets: number;
}

export interface Progress {
  percent?: number;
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
  step: number;
  unit: string;
}

export interface Layout {
  ruler: Partial<Ruler>;
  onResize(): void;
}
export declare function layOut(changes: Partial<Layout>): Layout;
