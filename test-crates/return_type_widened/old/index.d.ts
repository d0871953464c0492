// must-fire: return_type_widened -- it may be null.
export declare function nearestStop(street: string): string;

// must-fire: return_type_widened -- inside a promise.
export declare function fare(): Promise<number>;

// must-fire: return_type_widened -- a generic function.
export declare function firstOf<Stop>(stops: Stop[]): Stop;

// must-fire: return_type_widened -- `any` let users read any property.
export declare function timetable(): any;

// Fires: one overload of two.
export declare function delay(line: string): number;
export declare function delay(line: string, asText: true): string;

// Fires: a subclass refined the result, and now only inherits it.
export declare class Vehicle {
  depot(): string | null;
}
export declare class Tram extends Vehicle {
  depot(): string;
}

// must-not-fire: return_type_widened -- it is narrower.
export declare function platform(): number | string;

// must-not-fire: return_type_widened -- nobody could use the result.
export declare function depart(): void;

// must-not-fire: return_type_widened -- a list is one kind of iterable.
export declare function lines(): Iterable<string>;
