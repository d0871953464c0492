// Fires: `@pkg/ui` follows the package. `@pkg/old` did not before, and `bundler` is of another family.
export declare function plugin(): void;
