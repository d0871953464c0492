const times = (length, text) => Array.from({ length }, (_, index) => text.replaceAll("#", index)).join(" ");

/** Declarations that are cheap to load, and one line that takes the compiler minutes and gigabytes. */
export const MONSTER = {
  declarations: `export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
    export type Boxed<T> = T extends unknown ? { value: T } : never;
    export type Many<T extends number> = Boxed<\`\${T}-\${Digit}\${Digit}\${Digit}\${Digit}\`>["value"];`,
  use: times(3000, "type T# = pkg.Many<#>;"),
};
