export declare function session(): void;

// must-not-fire: module_augmentation_missing -- it stays.
declare module "./index.js" {
  interface Context {
    sessionId: string;
  }
}
