export type LinkOptions = { label: string };
export declare function link(options: LinkOptions): void;

export type Target = { id: number } | { name: string };
export declare function focus(target: Target): void;

export type Spacing = { x: number; y: number };
export declare function pad(spacing: Spacing): void;

export type Visit = { url: string };
export declare function visit(): Visit;

export interface Caption {
  text: string;
}
export declare function label(caption: Caption): void;
