export declare class Vault {
  set combination(value: string);

  // must-not-fire: getter_missing -- it never had a getter.
  set pin(digits: string);

  // must-not-fire: getter_missing -- it keeps its getter.
  get locked(): boolean;
  set locked(value: boolean);
}
