export declare function cookies(): void;

// must-fire: module_augmentation_missing -- importing the plug-in no longer adds the member.
declare module "./index.js" {
  interface Context {
    cookies: Map<string, string>;
  }
}
