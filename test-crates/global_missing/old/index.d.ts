export declare function install(): void;
declare global {
  // must-fire: global_missing -- a variable.
  var BUILD_ID: string;

  // must-fire: global_missing -- a function.
  function trace(label: string): void;

  // must-fire: global_missing -- what it added to an interface of the standard library.
  interface Array<T> {
    shuffled(): T[];
  }

  // must-fire: global_missing -- a type alias.
  type BuildMode = "debug" | "release";

  // must-fire: global_missing -- a class.
  class BuildError {}

  // must-fire: global_missing -- an enum.
  enum BuildStage {
    Link,
  }

  // must-fire: global_missing -- a namespace.
  namespace Build {
    const startedAt: number;
  }

  // must-not-fire: global_missing -- it stays.
  var BUILD_DATE: string;
}

export {};
