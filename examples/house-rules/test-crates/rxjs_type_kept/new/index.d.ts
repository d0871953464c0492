import type { Observable } from "rxjs";

// must-not-fire: rxjs_type_leaked -- it was there before
export { Observable } from "rxjs";

// must-not-fire: rxjs_type_leaked -- it was there before
export declare function watch(path?: string): Observable<string>;

// must-fire: rxjs_type_leaked -- it was the package's own
export { Subject } from "rxjs";
