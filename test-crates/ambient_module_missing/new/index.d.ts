// must-not-fire: ambient_module_missing -- it stays.
declare module "barcode" {
  export function encode(digits: string): string;
}

declare module "barcode-pdf" {
  export function render(bars: string): Uint8Array;
}
declare module "barcode-png" {
  export function render(bars: string): Uint8Array;
}
