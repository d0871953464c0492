// must-fire: callback_parameter_missing -- a callback.
export declare function eachRow(visit: (row: string) => void): void;

// must-fire: callback_parameter_missing -- a method that users implement.
export interface Reporter {
  finish(): void;
}
export declare function report(reporter: Reporter): void;

// must-not-fire: callback_parameter_missing -- it is given one more.
export declare function eachCell(visit: (cell: string, column: number) => void): void;
