// must-fire: return_type_widened -- it may be null.
export declare function nearestStop(street: string): string | null;

// must-fire: return_type_widened -- inside a promise.
export declare function fare(): Promise<number | undefined>;

// must-fire: return_type_widened -- a generic function.
export declare function firstOf<Stop>(stops: Stop[]): Stop | undefined;

// must-fire: return_type_widened -- `any` let users read any property.
export declare function timetable(): unknown;

// Fires: one overload of two.
export declare function delay(line: string): number;
export declare function delay(line: string, asText: true): string | false;

// must-fire: return_type_widened -- a subclass refined the result, and now only inherits it.
export declare class Vehicle {
  depot(): string | null;
}
export declare class Tram extends Vehicle {}

// must-not-fire: return_type_widened -- it is narrower.
export declare function platform(): number;

// must-not-fire: return_type_widened -- nobody could use the result.
export declare function depart(): boolean;

// must-not-fire: return_type_widened -- a list is one kind of iterable.
export declare function lines(): string[];
