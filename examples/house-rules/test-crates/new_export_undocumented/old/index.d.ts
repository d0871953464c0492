export declare function connect(): void;

export declare namespace tools {
  function kept(): void;
}
