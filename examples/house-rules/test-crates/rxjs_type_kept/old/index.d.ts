import type { Observable } from "rxjs";

export { Observable } from "rxjs";

export declare function watch(): Observable<string>;

export declare class Subject<T> {}
