export declare function install(): void;
declare global {
  // must-not-fire: global_missing -- it stays.
  var BUILD_DATE: string;
}

export {};
