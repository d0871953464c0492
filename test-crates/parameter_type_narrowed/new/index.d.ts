// must-fire: parameter_type_narrowed -- a union loses a member.
export declare function findBook(isbn: string): void;

// must-fire: parameter_type_narrowed -- `any` took everything.
export declare function shelve(book: string): void;

// must-fire: parameter_type_narrowed -- a rest parameter.
export declare function tag(...labels: string[]): void;

// Fires: one overload of two.
export declare function lend(title: string): void;
export declare function lend(id: number, until: Date): void;

// Fires: a recursive type that is not exported.
type Query = string | Query[];
export declare function search(query: Query): void;

// must-fire: parameter_type_narrowed -- a method, although methods are bivariant.
export declare class Catalogue<Entry extends object = object> {
  private constructor();
  add(entry: Entry): void;
}

// must-not-fire: parameter_type_narrowed -- it accepts more.
export declare function reserve(title: string | URL): void;

// must-not-fire: parameter_type_narrowed -- the alias that is not exported has another name.
type Shelf$1 = "top" | "bottom";
export declare function dust(shelf: Shelf$1): void;

// must-not-fire: parameter_type_narrowed -- it was never public.
/** @internal */
export declare function reindex(scope: string): void;

// must-fire: parameter_type_narrowed -- a subclass took more than its base, and now only inherits the method.
export declare class Scanner {
  scan(code: string): void;
}
export declare class WandScanner extends Scanner {}

// must-fire: parameter_type_narrowed -- `{}` took primitives too.
export declare function catalogue(record: object): void;

export {};
