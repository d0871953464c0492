export declare class Vault {
  // must-fire: getter_missing -- only the setter is left.
  get combination(): string;

  set combination(value: string);

  // must-not-fire: getter_missing -- it never had a getter.
  set pin(value: string);

  // must-not-fire: getter_missing -- it keeps its getter.
  get locked(): boolean;
}
