export type Reading = { celsius: number };
export declare function measure(): Reading;

export type Range = { low: number; high: number };
export declare function calibrate(range: Range): void;

export type Labels = { [name: string]: string };
export declare function labels(): Labels;
