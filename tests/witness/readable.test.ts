import { expect, test } from "vitest";
import { fitMessage } from "../../src/lint/fit-message.js";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = (text) => findings(versions(`${text}\nexport {};`));
const many = (text, separator = " ") =>
  Array.from({ length: 120 }, (_, index) => text.replaceAll("#", String(index))).join(separator);
const VARIANTS = many('export interface SomeVariant# { meta: { kind: "k#" } }');

test.for([
  [
    "a gained literal",
    `export declare function get(): ${many('"a rather long name #"', " | ")} «¦| null»;`,
    "Exclude<typeof value, null>",
  ],
  [
    "a gained variant",
    `${VARIANTS} export declare function get(): ${many("SomeVariant#", " | ")} «¦| { meta: { kind: "added" } }»;`,
    'Exclude<typeof value, { meta: { kind: "added" } }>',
  ],
  [
    "a lost literal",
    `export declare function set(mode: ${many('"a rather long name #"', " | ")} «| "lost"¦»): void;`,
    'declare const mode: "lost";',
  ],
  ["a gained enum member", `export declare enum Code { ${many("SomeMember# = #,")} «¦Added = 500» }`, "Code, 500>"],
  [
    "a new required member",
    `export declare function set(all: { ${many("someLongMember#: string;")} «¦added: string» }): void;`,
    'Exclude<K, "added">',
  ],
  [
    "a change beside a large value",
    `export declare function set(all: { ${many("someLongMember#: string;")} }, id: string «| number¦»): void;`,
    "declare const all: any;",
  ],
])("a long witness of %s names only what changed", async ([, text, part]) => {
  const [{ witness }] = await found(text);

  expect(witness.status).toBe("proven");
  expect(witness.code).toContain(part);
  expect(witness.code.length).toBeLessThan(400);
});

test("a witness that is short enough spells its union out", async () => {
  const [{ witness }] = await found('export declare function set(mode: "a" | "b" «| "c"¦»): void;');

  expect(witness.code).toContain('"a" | "b" | "c"');
});

const KEYED = `export interface Text { text: string } export interface Image { url: string }
  type KeysFor<T, V> = { [K in keyof T]: T[K] extends V ? K : never }[keyof T];`;

test("a stand-in that comes to `never` proves nothing", async () => {
  const text = `${KEYED} export declare function show<T extends Record<string, Text | Image>, K extends KeysFor<T, Text>>(
    all: T, key: K, fallback: «any¦[K] extends [never] ? never : any»): void;`;

  expect((await found(text)).map(summary)).toEqual([]);
});

test("a break behind such a stand-in is proven with one that has values", async () => {
  const text = `${KEYED} export declare function show<T extends Record<string, Text | Image>, K extends KeysFor<T, Text>>(
    all: T, key: K«¦, size: number»): void;`;
  const [{ witness }] = await found(text);

  expect(witness.status).toBe("proven");
  expect(witness.code).toMatch(/type T = \{ item: pkg.Text \}|type K = any/);
  expect(witness.code).not.toContain("inhabited");
});

test.for([
  [
    "an optional member",
    "type Rule = boolean | Set<string>«| null¦»; export declare function set(o: { rule?: Rule }): void;",
  ],
  ["a type argument", "type Id = string | boolean«| number¦»; export declare function set(ids: Set<Id>[]): void;"],
  [
    "a signature",
    "type Id = string | boolean«¦| number»; export declare function set(on: <T>(id: Id, t: T) => void): void;",
  ],
])("an alias that has changed inside %s reads differently in the two versions", async ([, text]) => {
  const [{ message }] = await found(text);
  const [old, next] = message.match(/`[^`]+`/g).slice(-2);

  expect(old).not.toBe(next);
  expect(message).toMatch(/null|number/);
});

test("a long message keeps the head of its lists, and the point at which two types part", () => {
  const list = Array.from({ length: 8 }, (_, index) => `\`${"Name".repeat(12)}${index}\``).join(", ");
  const type = (end) => `\`${"(first: string) => ".repeat(8)}${end}\``;

  expect(fitMessage(`\`A\` may now be ${list} and 3 more`)).toMatch(/Name3` and 7 more$/);
  expect(fitMessage(`\`A\` was ${type("void")}, and is now ${type("null")}`)).toMatch(/….*void`.*….*null`$/);
  expect(fitMessage(`${"words ".repeat(60)}\`a\`, \`b\``)).toMatch(/`a`, `b`$/);
});

test.for([
  [
    "a table of events",
    `interface Events { ${many('"some event #": { code: number; note#: string };')} last: { code: number«¦ | null» } }
    export declare function next<K extends keyof Events>(name: K): K extends symbol ? 1 : Events[K];`,
    "code",
  ],
  [
    "a chain of conditions",
    `export type Label<T extends "kind 0" | "last"> = T extends "kind 0" ? { ${many("other#: string;")} } :
    T extends "last" ? { ${many("member#: string;")} size: «number¦string» } : never;`,
    "size",
  ],
])("a long copy of %s is cut down to what the error names", async ([, text, part]) => {
  const [{ witness }] = await found(text);

  expect(witness).toMatchObject({ status: "proven", code: expect.stringContaining(part) });
  expect(witness.code.length).toBeLessThan(2000);
});

test("a new member among many of an exported type is named alone", async () => {
  const [{ witness }] = await found(`export interface All { ${many("someRatherLongMember#: string;")} «¦added: 1» }`);

  expect(witness.code).toContain('Exclude<K, "added">');
});

test("a key that the copy of a table lacks is no proof", async () => {
  const text = `export type Kind = 0 | 1«¦ | 2»; interface Results { 0: string; 1: number; «¦2: null» }
    export declare function run<K extends Kind>(kind: K): Results[K]; export declare function set(kind: Kind): void;`;

  expect((await found(text)).map(({ path }) => path)).not.toContain("run()");
});
