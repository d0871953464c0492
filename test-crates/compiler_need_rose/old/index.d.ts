export declare function route<const Path>(path: Path): Path;
