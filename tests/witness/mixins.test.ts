// A class need not be exported for users to extend it, and only a subclass reaches what is protected or abstract.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

const MIXIN = `type Maker<T> = abstract new (...args: any[]) => T;
  export declare class View { tag: string }
  export declare function glowing<T extends Maker<View>>(base: T): Maker<Glow> & T;`;

test.for([
  ["«protected dim(): void¦»", "protected_member_missing glowing().constructor().dim"],
  ["protected dim(by: «string¦number»): void", "parameter_type_narrowed glowing().constructor().dim(by)"],
  ["«¦abstract dim(): void»", "abstract_member_added glowing().constructor().dim"],
  ["«dim(): void¦»", "member_missing glowing().constructor().dim"],
  ["«dim(): void¦dim: () => void»", "method_became_property glowing().constructor().dim"],
])("a mixin with `%s`", async ([member, expected]) => {
  expect(await found(`declare abstract class Glow { on: boolean; ${member} } ${MIXIN}`)).toEqual([
    `${expected}: proven`,
  ]);
});

test("a mixin as the compiler emits it", async () => {
  const text = `export declare function named<T extends abstract new (...args: any[]) => object>(
    base: T,
  ): (abstract new (...args: any[]) => { id: number; «name: string¦» }) & T;`;

  expect(await found(text)).toEqual(["member_missing named().constructor().name: proven"]);
});

const LOSES = "declare abstract class Glow<T> { on: T; «level: number¦» }";

test.for([
  ["const kit: { Glow: typeof Glow }", "kit.Glow"],
  ["class Kit { static Glow?: typeof Glow }", "Kit.Glow"],
  ["function base(): typeof Glow", "base()"],
  ["function load(): Promise<{ Glow: typeof Glow }>", "load().Glow"],
  ["function extend(use: (base: typeof Glow) => void): void", "extend(use)(base)"],
])("an abstract class that users get from `%s`", async ([holder, path]) => {
  expect(await found(`${LOSES} export declare ${holder}`)).toEqual([
    `member_missing ${path}.constructor().level: proven`,
  ]);
});

test.for([
  ["its constructor is private", "private constructor();", "function base(): typeof Glow"],
  ["users only hand it over", "", "function use(options: { Glow?: typeof Glow }): void"],
])("a protected member is out of reach where %s", async ([, more, holder]) => {
  const text = `declare class Glow { on: boolean; ${more} «protected dim(): void¦» } export declare ${holder};`;

  expect(await found(text)).toEqual([]);
});
