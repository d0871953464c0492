// Each of these changes passes assignability, so only a witness with the right type argument shows it.
import { expect, test } from "vitest";
import { comparePackages, isDenied, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
/** Without this line, a declaration file exports all its types. */
const found = (text, options) => findings(versions(`${text}\nexport {};`), options);
const denied = async (text) => (await found(text)).filter(isDenied).map(summary);
const all = async (text, options) => (await found(text, options)).map(summary);

const LOSES = "interface Item { id?: string; «note?: string¦» }";
const TABLE = `${LOSES} interface Table { shut: { code: 1 }; open: Item }`;
const CALLS = `${LOSES} interface Calls { shut(): void; open(id: 1, item: Item): Promise<Item> }`;
const KEYED = "export declare function f<K extends keyof Table>";

const LOST = [
  ["a listener's argument", `${TABLE} ${KEYED}(key: K, to: (item: Table[K]) => void): void`, 'f(to)(item)<"open">'],
  ["an argument", `${TABLE} ${KEYED}(key: K, item?: Table[K]): void`, 'f(item)<"open">'],
  ["a result", `${TABLE} ${KEYED}(key: K): Promise<Table[K]>`, 'f()<"open">'],
  ["a partial argument", `${TABLE} ${KEYED}(key: K, item: Partial<Table[K]>): void`, 'f(item)<"open">'],
  ["a part of an argument", `${TABLE} ${KEYED}(item: { key: K } & Table[K]): void`, 'f(item)<"open">'],
  ["an overload", `${TABLE} ${KEYED}(key: K): Table[K]; export declare function f(): void`, 'f()<"open">'],
  [
    "a lookup in a lookup",
    `${LOSES} interface Table { shut: { body: 1 }; open: { body: Item } } ${KEYED}(key: K): Table[K]["body"]`,
    'f()<"open">',
  ],
  [
    "the events of a base",
    `${LOSES} export declare class Bus<E extends { open: unknown[] }> { on<K extends "open">(key: K, to: (...all: E[K]) => void): void }
    export declare class Door extends Bus<{ open: [Item] }> {}`,
    'Door.on(to)(all)<"open">[0]',
  ],
  [
    "`Parameters`",
    `${CALLS} export declare function f<K extends keyof Calls>(key: K, ...all: Parameters<Calls[K]>): void`,
    'f(all)<"open">[1]',
  ],
  [
    "`ReturnType`",
    `${CALLS} export declare function f<K extends keyof Calls>(key: K): Awaited<ReturnType<Calls[K]>>`,
    'f()<"open">',
  ],
  [
    "`Extract`",
    `type Event = { is: "shut" } | { is: "open"; «note?: string¦» };
    export declare function f<K extends Event["is"]>(key: K): Extract<Event, { is: K }>`,
    'f()<"open">',
  ],
  ["a true branch", `${LOSES} export declare function f<T extends boolean>(): T extends true ? Item : 1`, "f()<true>"],
  ["the branch for objects", `${LOSES} export declare function f<T>(): T extends string | number ? 1 : Item`, "f()"],
  ["a false branch", `${LOSES} export declare function f<T>(): [T] extends [string] ? 1 : Item`, "f()"],
  [
    "the last of several branches",
    `${LOSES} export declare function f<T extends 1 | 2 | 3>(): T extends 1 ? Date : T extends 2 ? 0 : Item`,
    "f()<3>",
  ],
  [
    "a branch for options",
    `${LOSES} export declare function f<T extends { url: string }>(): T extends { full: true } ? Item : 1`,
    "f()",
  ],
  [
    "a branch for one option",
    `${LOSES} export declare function f<T extends { url: string; full?: boolean }>(): T["full"] extends true ? Item : 1`,
    "f()<true>",
  ],
  [
    "a part of a record",
    `${LOSES} export declare function f<K extends string>(all: Partial<Record<K, Item>>): K`,
    "f(all)[P]",
  ],
  [
    "a part of a record that is given back",
    `${LOSES} export declare function f<T>(of: T): Partial<Record<keyof T, Item>>`,
    "f()[P]",
  ],
  ["a record", `${LOSES} export declare function f<K extends string>(all: Record<K, Item>): K`, "f(all)[P]"],
  [
    "a mapped type",
    "export type Form<T> = { [K in keyof T]?: { value: T[K]; «note?: string¦» } }; export declare function f<T>(form: Form<T>): T",
    "Form[K]",
  ],
  ["a copy", `${LOSES} export declare function f<T>(base: T): Readonly<T & Item>`, "f()"],
  [
    "a branch that infers",
    `${LOSES} export declare function f<T>(of: T): T extends { id: infer Id } ? Item : never`,
    "f()",
  ],
  [
    "a branch for a type with keys",
    `${LOSES} export declare function f<T>(of: T, item: keyof T extends never ? undefined : Item): void`,
    "f(item)",
  ],
  [
    "the keys that are strings",
    `${LOSES} export declare function f<T>(): Record<Extract<keyof T, string>, Item>`,
    "f()[P]",
  ],
  [
    "a key with another name",
    `${LOSES} export declare function f<T>(all: { [K in keyof T & string as \`on\${Capitalize<K>}\`]?: Item }): T`,
    "f(all)[K]",
  ],
  [
    "the members that an argument picks",
    `${LOSES} export declare function f<K extends keyof Table>(): Pick<Table, K>; interface Table { open: Item }`,
    "f().open",
  ],
  ["the values of a mapped type", `${LOSES} export declare function f<T>(): { [K in keyof T]: Item }[keyof T]`, "f()"],
  ["`NoInfer`", "export declare function f<T>(item: NoInfer<{ id: T; «note?: string¦» }>): T", "f(item)"],
  ["the end of a list", `${LOSES} export declare function f(...all: [...string[], Item]): void`, "f(all)[0]"],
  [
    "a constraint's callback",
    `${LOSES} export declare function f<T extends { run(item: Item): void }>(task: T): T`,
    "f(task).run(item)",
  ],
];

test.for(LOST)("a lost optional member shows through %s", async ([, text, path]) => {
  expect(await all(text)).toEqual([`member_missing ${path}.note: proven`]);
  expect(await all(text, { skipUnchanged: false })).toEqual([`member_missing ${path}.note: proven`]);
});

test("a method that takes less shows, though methods are bivariant", async () => {
  const table = "interface Table { log: 1; db: { find(id: «string | number¦string»): void } }";

  expect(await all(`${table} ${KEYED}(key: K): Table[K]`)).toEqual([
    'parameter_type_narrowed f()<"db">.find(id): proven',
  ]);
});

test.for([
  ["find(id: «string | number¦string»): void", "parameter_type_narrowed f().find(id)"],
  ["«¦readonly »id: 1", "member_became_readonly f().id"],
  ["id: «1¦1 | null»", "return_type_widened f()"],
])("`%s` in a branch is one finding", async ([member, finding]) => {
  expect(await all(`export declare function f<T>(): T extends string ? { ${member} } : 1`)).toEqual([
    `${finding}: proven`,
  ]);
});

test.for([
  ["find(id: «string | number¦string»): void", "parameter_type_narrowed f().find(id)"],
  ["find(id: 1«, limit?: 2¦»): void", "parameter_missing f().find(limit)"],
  ["page: { size?: 1; «next?: 1¦» }", "member_missing f().page.next"],
  ["data: «any¦string»", "member_type_widened f().data"],
])("`%s` shows in what `Omit` keeps, and not in what it leaves out", async ([member, finding]) => {
  const omitting = (keys) =>
    `interface Store { id: 1; ${member} } export declare function f<T>(): Omit<T & Store, ${keys}>`;

  expect(await all(omitting('"id"'))).toEqual([`${finding}: proven`]);
  expect(await all(omitting('"find" | "page" | "data"'))).toEqual([]);
});

test("a member that one `Omit` leaves out shows through another", async () => {
  const text = `interface Store { id: 1; find(id: «string | number¦string»): void }
    export declare function a<T>(): Omit<T & Store, "find">;
    export declare function b<T>(): Omit<T & Store, "id">;`;

  expect(await all(text)).toEqual(["parameter_type_narrowed b().find(id): proven"]);
});

test("a lost index signature shows in a copy", async () => {
  const text = "interface Bag { id: 1; «[key: string]: unknown¦» } export declare function f<T>(): Readonly<T & Bag>";

  expect(await all(text)).toEqual(["index_signature_missing f()[string]: proven"]);
});

test("a loss in a branch that no guessed argument reaches is inconclusive", async () => {
  const text = `${LOSES} type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
    export declare function f<T>(of: T): IsUnion<T> extends false ? 1 : Item`;

  expect(await all(text)).toEqual(["member_missing f().note: inconclusive"]);
});

test("an object that must now have a member is written with what its computed part requires", async () => {
  const text = 'interface Own { size«?¦»: 1 } export declare function f<T>(of: T, all: Omit<T, "size"> & Own): void';

  expect(await all(text)).toEqual(["member_became_required f(all).size: proven"]);
});

test("growth in a branch does not hide a member that a function in it now needs", async () => {
  const branch = '{ is: "a"«¦ | "b"»; run: (item: { id: 1; «¦at: 1» }) => void }';

  expect(await denied(`export declare function f<T>(): T extends string ? ${branch} : 1`)).toHaveLength(1);
});

test("one change in a table is one finding, however it is looked up", async () => {
  const bus = `interface Table { shut: 1; open: { id: 1; «at: 1¦» } }
    export declare class Bus {
      on<K extends keyof Table>(key: K, to: (event: Table[K]) => void): void;
      send<K extends keyof Table>(key: K, event: Table[K]): void;
      next<K extends keyof Table>(key: K): Promise<Table[K]>;
    }`;

  expect(await all(bus)).toEqual(['member_missing Bus.send(event)<"open">.at: proven']);
});

test.for([
  ["in an object", '{ why: «"a" | "b"¦"a" | "b" | "c"» }', 'f()<"open">.why'],
  ["beside an object", '[item: { id: 1 }, why: «"a" | "b"¦"a" | "b" | "c"»]', "f()"],
])("a union that grows %s of a table that gains a key is only growth", async ([, open, path]) => {
  const text = `interface Table { open: ${open}; «¦shut: Date» } ${KEYED}(key: K): Table[K]`;

  expect(await all(text)).toEqual([`union_grew ${path}: proven`]);
});

test.for([
  ["a primitive beside an object", "open: { id: 1 }; shut: «string¦string | null»", "return_type_widened f()"],
  ["an object that may now be missing", "«open¦open?»: { id: 1 }", "return_type_widened f()"],
  ["a key", "open: { id: 1 }; «shut: 1¦»", "type_parameter_constraint_tightened f<K>"],
])("a table is still compared in %s", async ([, members, finding]) => {
  expect(await denied(`interface Table { ${members} } ${KEYED}(key: K): Table[K]`)).toEqual([`${finding}: proven`]);
});

test.for([
  ["turned round", "<T extends boolean>(): «T extends true ? A : B¦T extends false ? B : A»"],
  ["reordered", "<T>(): «T extends Date ? A : T extends Error ? B : 1¦T extends Error ? B : T extends Date ? A : 1»"],
])("branches that are %s are no break", async ([, signature]) => {
  const types = "interface A { a: 1; x?: 1 } interface B { b: 1; y?: 1 }";

  expect(await denied(`${types} export declare function f${signature}`)).toEqual([]);
});

test.for([
  ["«{ id: 1; note: 1 }¦{ id: 1 }»", []],
  ["«(...all: any[]) => any¦(...all: never[]) => unknown»", []],
  ["«Record<string, unknown>¦Record<PropertyKey, unknown>»", []],
  ["«{ id: 1 }¦{ id: 1; note: 1 }»", ["type_parameter_constraint_tightened f<T>: proven"]],
  ["«(id: 1, at: 2) => void¦(id: 1) => void»", ["type_parameter_constraint_tightened f<T>: proven"]],
])("what the constraint %s asks for is judged at the type parameter alone", async ([constraint, expected]) => {
  expect(await all(`export declare function f<T extends ${constraint}>(value: T): T`)).toEqual(expected);
});

test.for(["Array", "Promise"])("what a package adds to %s is compared", async (name) => {
  const added = `${LOSES} declare global { interface ${name}<T> { «last(): T;¦» tag(item: Item): T } } export const id: 1;`;

  expect(await denied(added)).toEqual([
    `member_missing ${name}.last: proven`,
    `member_missing ${name}.tag(item).note: proven`,
  ]);
});

test("a change is named where it shows without a type argument, if it does anywhere", async () => {
  const text = `interface Item { id: 1; «¦note: 1» }
    export type Stored<T> = T extends string ? Item : never;
    export declare function save(batch: { all: { first: Item } }, like: Stored<string>[]): void;`;

  expect((await denied(text)).filter((each) => each.startsWith("required_member_added"))).toEqual([
    "required_member_added save(like)[].note: proven",
  ]);
});

test("a table is compared as a whole where no value gives the key of an overload", async () => {
  const table = "interface Table { shut: Date; open: { id: «1¦1 | null» } }";

  expect(await all(`${table} ${KEYED}(): Table[K]; export declare function f(id: 1): void`)).toEqual([
    "return_type_widened f(): proven",
  ]);
});

test.for([
  ["a mapped type", '<T>(): { [K in keyof T]: { is: "a"«¦ | "b"»; value: T[K] } }'],
  ["a copy", '<T>(): Readonly<T & { is: "a"«¦ | "b"» }>'],
  ["`NoInfer`", '<T>(): NoInfer<{ of: T; is: "a"«¦ | "b"» }>'],
  ["keys with other names", '<T>(): { [K in keyof T as Uppercase<K & string>]: { is: "a"«¦ | "b"» } }'],
  ["a record", '<K extends string>(): Record<K, { is: "a"«¦ | "b"» }>'],
  ["a branch that also gains a member", '<T>(): T extends string ? { is: "a"«¦ | "b"; at: 1» } : 1'],
])("a union that grows in %s is only growth", async ([, signature]) => {
  expect(await all(`export declare function f${signature}`)).toEqual(["union_grew f(): proven"]);
});

test.for([
  ["is lost", '<T>(): T extends string ? { is: "a"«¦ | "b"»; «at: 1¦» } : 1'],
  ["must be passed", '<T>(): T extends string ? { is: "a"«¦ | "b"»; run(item: { id: 1; «¦at: 1» }): void } : 1'],
  ["may be missing", '<T>(): { [K in keyof T]«¦?»: { is: "a"«¦ | "b"» } }'],
])("growth in a computed type does not hide a member that %s", async ([, signature]) => {
  expect(await denied(`export declare function f${signature}`)).toEqual(["return_type_widened f(): proven"]);
});

const ON = "export declare function on<K extends keyof Events>(key: K, to: (...all: Events[K]) => void): void;";
const EMIT = "export declare function emit<K extends keyof Events>(key: K, ...all: Events[K]): void;";

test.for(["interface", "export interface"])("listeners may be handed more by an `%s` of events", async (keyword) => {
  const events = `${keyword} Events { shut: []; open: [id: 1«¦, at: 2»] }`;

  expect(await all(`${events} ${ON}`)).toEqual([]);
  expect(await denied(`${events} ${ON} ${EMIT}`)).toHaveLength(1);
});

test.for([
  ['shut: []; open: [why: "a"«¦ | "b", at: 2»]', "union_grew"],
  ["shut: [why: 1«¦ | null»]; open: [id: 1«¦, at: 2»]", "callback_parameter_widened"],
  ["shut: []; open: [«¦at: 2, »id: 1]", "callback_parameter_widened"],
  ["shut: []; open: [id: 1«, at?: 2¦»]", "callback_parameter_widened"],
])("listeners notice `%s`", async ([members, lint]) => {
  expect(await all(`interface Events { ${members} } ${ON}`)).toEqual([`${lint} on(to)(all): proven`]);
});

test("a tuple in a type that is no table of events may not grow", async () => {
  const bounds = "export interface Bounds { x: [from: 1«¦, to: 2»] } export declare const bounds: Bounds;";

  expect(await denied(bounds)).toEqual(["member_type_widened Bounds.x: proven"]);
});

test.for(["{ id: 1 }", "{ id: 1«¦ | 2» }"])(
  "a table with %s is still compared in what it is asked by",
  async (open) => {
    const find =
      "export declare function f<K extends keyof Table, L extends keyof Table>(key: K, other: L): Table[«K¦L»]";

    expect(await denied(`interface Table { shut: { code: 1 }; open: ${open} } ${find}`)).toEqual([
      "return_type_widened f(): proven",
    ]);
  },
);

test.for(["NonNullable<T>", "Awaited<T>", "NonNullable<Awaited<T>>"])(
  "a condition on %s has its branches entered",
  async (subject) => {
    const text = `export declare function read<T>(from: T): ${subject} extends Date ? { day: 1; «zone?: 1¦» } : null;`;
    expect((await findings(versions(text))).map(summary)).toEqual(["member_missing read().zone: proven"]);
  },
);
