// must-not-fire: ambient_module_missing -- it stays.
declare module "barcode" {
  export function encode(digits: string): string;
}

// must-fire: ambient_module_missing -- the block is gone.
declare module "barcode-svg" {
  export function render(bars: string): string;
}

// must-not-fire: ambient_module_missing -- its block only moves.
declare module "barcode-png" {
  export function render(bars: string): Uint8Array;
}

declare module "barcode-pdf" {
  export function render(bars: string): Uint8Array;
}
