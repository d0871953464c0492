// No copy can stand for an unexported class, brand or enum, so a witness gets at one the way that users do.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const HIDDEN = `declare class Lease { private held; }
  declare class Slot<T> { private held; value: T }
  declare const mark: unique symbol;
  type Token = string & { [mark]: 1 };
  declare enum Gear { Low, High }`;
const all = async (text) => (await findings(versions(`${HIDDEN}\n${text}\nexport {};`))).map(summary);

test.for([
  ["Token", "export declare const issue: () => Token;"],
  ["Token", "export declare function issue(): Promise<{ all: readonly { token?: Token | null }[] }>;"],
  ["Token", "export type Account = { token: Token };"],
  ["Token", "interface Account { token: Token } export declare function me(): Account;"],
  ["Token", "export declare function each(visit: (token: Token) => void): void;"],
  ["Token", "export declare class Vault<T> { keep(item: T): Token }"],
  ["Lease", "export declare function rent<T>(item: T): Lease;"],
  ["Lease", "export declare function rent(): void; export declare function rent(item: 1): Lease;"],
  ["Lease", "export declare class Desk { set lease(to: Lease); } export declare function rent<T>(item: T): Lease;"],
  ["Lease", "export declare const Maker: typeof Lease;"],
  ["Lease", "export declare class Long extends Lease {}"],
  ["Lease", "export declare function open(): Map<string, Lease>;"],
  ["Lease", "export declare function open(): { id: 1 } & { lease: Lease };"],
  ["Slot<1>", "export declare function hold<T>(value: T): Slot<T>;"],
  ["Gear", "export declare const gears: typeof Gear;"],
])("a %s is got from `%s`", async ([type, source]) => {
  expect(await all(`${source} export declare function take(it: «${type}¦boolean»): void;`)).toEqual([
    "parameter_type_narrowed take(it): proven",
  ]);
  expect(await all(`${source} export declare function take(it: ${type}«¦ | boolean»): void;`)).toEqual([]);
});

test("a result that loses its brand no longer fits what takes one", async () => {
  expect(
    await all("export declare class Vault<T> { keep(item: T): «Token¦string»; drop(token: Token): void }"),
  ).toEqual(["return_type_widened Vault.keep(): proven"]);
});

test("a way that leads to another instance proves nothing", async () => {
  const text = "export declare function hold(): Slot<2>; export declare function take(it: Slot<1>«¦ | boolean»): void;";

  expect(await all(text)).toEqual([]);
});

test("no way leads through a member that is gone", async () => {
  const text = `export interface Entry { id: 1; «lease?: Lease¦» } export declare function last(): Entry;
    export declare function open(options: { id?: 1; «lease?: Lease¦» }): void;`;

  expect(await all(text)).toEqual(["member_missing Entry.lease: proven", "member_missing open(options).lease: proven"]);
});

test("nor through an option that has come to accept more", async () => {
  const text = `export type Options = { lease?: Lease«¦ | string» }; export declare function open(options: Options): void;
    export declare function take(it: Lease«¦ | boolean»): void;`;

  expect(await all(text)).toEqual([]);
});
