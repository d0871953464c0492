import { describe, expect, test } from "vitest";
import { findChanges } from "../../src/causes/find-changes.js";
import { judge } from "../../src/causes/judge.js";
import { runLint } from "../../src/lint/run-lint.js";
import { emptyProofLog } from "../../src/prove/try-witnesses.js";
import { comparePackages, defaultLints, MANIFEST, summary, versions } from "../support/compare-packages.js";

const { findings, withDiff } = comparePackages();
/** All at one level, so that only their causes keep findings apart. */
const lints = defaultLints
  .filter((lint) => lint.requiredUpdate === "major")
  .map((lint) => ({ ...lint, level: "deny" }));
const pathsOf = async (files) => (await findings(versions(files), { lints })).map(({ path }) => path);

function rule(name, cases) {
  describe(name, () => {
    test.for(cases)("%s", async ([, files, expected]) => expect(await pathsOf(files)).toEqual(expected));
  });
}

const SHAPES = `export interface Dot { kind: "dot" } export interface Line { kind: "line" }
  export interface Box { kind: "box" } «¦export interface Arc { kind: "arc" } export interface Ring { kind: "ring" }»`;
const FIGURE = `${SHAPES} export type Figure = Dot | Line | Box«¦ | Arc | Ring»; export declare function pick(): Figure;`;

rule("a union that grew", [
  [
    "accounts for its parts, and for a list of its tags",
    `${FIGURE} export declare function open(): Promise<Dot | Line«¦ | Arc»>;
    export declare function closed(): (Box«¦ | Ring»)[];
    export declare function kind(): "dot" | "line"«¦ | "arc"»;`,
    ["Figure"],
  ],
  [
    "does not account for a part that gains something else",
    `${FIGURE} export declare function first(): Dot | Line«¦ | Arc | null»;
    export declare function last(): Dot | Line«¦ | Box»;`,
    ["Figure", "first()", "last()"],
  ],
  [
    "is not another union that gains the same",
    `export declare function tide(): "high" | "low"«¦ | "none"»; export declare function wind(): "east" | "west"«¦ | "none"»;`,
    ["tide()", "wind()"],
  ],
  [
    "is not one type that gains another in two places",
    `${SHAPES} export declare function first(): Dot«¦ | Arc»; export declare function last(): Dot«¦ | Arc»;`,
    ["first()", "last()"],
  ],
]);

rule("what is computed from a changed type", [
  [
    "repeats it",
    `export type Day = "mon" | "tue"«¦ | "wed" | "thu"»; export declare function today(): Day;
    export declare function plan(hours: Record<Day, number>, on: { [D in Day as \`on_\${D}\`]: () => void }): void;
    export declare const byName: Record<string, \`\${Day}!\`>;`,
    ["Day"],
  ],
  [
    "is one finding for each type",
    `type Day = "mon"«¦ | "tue"»; type Room = "hall"«¦ | "den"»;
    export declare function a(hours: Record<Day, 1>): void; export declare function b(hours: Record<Day, 2>): void;
    export declare function c(seats: Record<Room, 1>): void; export {};`,
    ["a(hours).tue", "c(seats).den"],
  ],
  [
    "does not vanish into a change of the values' type",
    `export type Day = "mon"«¦ | "tue"»; export interface Slot { «end?: number;¦» start?: number }
    export declare function plan(slots: Record<Day, Slot>): void;`,
    ["Slot.end", "plan(slots).tue"],
  ],
]);

const HOOKS = `export interface Hooks { start(«¦reason: string»): void; stop(): void }
  export declare function hooks(): Hooks;`;

rule("a member that a mapped type makes", [
  [
    "repeats the one that it is made from",
    `${HOOKS} export declare function lists(): { [K in keyof Hooks]: Parameters<Hooks[K]> };`,
    ["Hooks.start(reason)"],
  ],
  [
    "is reported where the mapping changed",
    `${HOOKS} export declare function lists(): { [K in keyof Hooks as Exclude<K, "stop">]«¦?»: 1 };`,
    ["Hooks.start(reason)", "lists().start"],
  ],
]);

const WRAP = "<P = {}>(view: (props: P, id: 1«¦ | 2») => void) => (props: P & { id?: 1« | 3¦» }) => void";
const PARSE = "(text: «string | null¦string») => number";

rule("a function that is written out again", [
  [
    "is reported under its own name",
    `export declare const parse: ${PARSE};
    declare const api: { parse: ${PARSE}; v2: { parse: ${PARSE} } }; export default api;`,
    ["parse(text)"],
  ],
  [
    "is so even where its witness fails on the way",
    `export declare const wrap: ${WRAP}; declare const api: { wrap: ${WRAP} }; export default api;`,
    ["wrap()(props).id", "wrap(view)(id)"],
  ],
  [
    "goes with its copy",
    `«export declare function parse(): void;¦» export declare const api: { «parse: typeof parse;¦» id: 1 };`,
    ["parse"],
  ],
  [
    "is not one of another name, a method, or one that changed in another way",
    `export declare const parse: ${PARSE};
    export declare const api: { scan: ${PARSE}; parse: (text: «string | null¦null») => number };
    export declare class Reader { parse(text: «string | null¦string»): number }`,
    ["Reader.parse(text)", "api.parse(text)", "api.scan(text)", "parse(text)"],
  ],
]);

const CARS =
  "export interface Cart { wheels: 4 } export interface Sled { runners: 2 } export interface Raft { logs: 9 }";

rule("an edit that is written out in one constant", [
  [
    "is one wherever a member of that name has it",
    "export declare const tools: { cut(): { at: «1¦1 | null» }; more: { join(a: 1): { at: «1¦1 | null»; by: 2 } } };",
    ["tools.cut().at"],
  ],
  [
    "is not one in another constant, under another name, or in an interface",
    `export declare const a: { get(): { at: «1¦1 | null»; to: «1¦1 | null» } };
    export declare const b: { get(): { at: «1¦1 | null» } };
    export interface C { get(): { at: «1¦1 | null» }; peek(): { at: «1¦1 | null» } } export declare const c: C;`,
    ["C.get().at", "C.peek().at", "a.get().at", "a.get().to", "b.get().at"],
  ],
]);

rule("the members that a mapped type takes from the library", [
  [
    "are lost as one",
    `export type Link = { id: 1 } & Pick<URL, "href"« | "host" | "port" | "hash"¦»>; export declare const link: Link;`,
    ["Link.hash"],
  ],
]);

rule("a swap", [
  [
    "of exported types is one wherever it is made",
    `${CARS} export declare function hire(): «Cart¦Sled»; export declare function park(all: «Cart¦Sled»[]): void;`,
    ["hire()"],
  ],
  [
    "of a library's type for the package's own is one too, and that of a keyword is not",
    `${CARS} export declare function a(all: «Set<1>¦Sled»): void; export declare function b(all: «Set<1>¦Sled»): void;
    export declare function c(all: «1¦Sled»): void; export declare function d(all: «1¦Sled»): void;`,
    ["a(all)", "c(all)", "d(all)"],
  ],
  [
    "is not one for another type, nor one with a further edit",
    `${CARS} export declare function a(): «Cart¦Sled»; export declare function b(): «Cart¦Raft»;
    export declare function c(): «Cart¦Sled | null»;`,
    ["a()", "b()", "c()"],
  ],
  [
    "of named unions is one too",
    `export type Unit = "m" | "km"; export type Scale = 1 | 1000;
    export declare function get(): «Unit¦Scale»; export declare function set(to: «Unit¦Scale»): void;`,
    ["get()"],
  ],
  [
    "is not the same edit of keywords, library types or type parameters",
    `export declare function a(): «Date¦RegExp»; export declare function b(): «Date¦RegExp»;
    export declare function c<T, U>(t: T, u: U): «T¦U»; export declare function d<T, U>(t: T, u: U): «T¦U»;`,
    ["a()", "b()", "c()", "d()"],
  ],
  [
    "of a base accounts for what the new one brings, and for no member of the subtype's own",
    `${CARS} export interface Ride extends «Cart¦Sled, Raft» { «¦seats: 1» } export declare function ride(it: Ride): Ride;`,
    ["Ride", "Ride.seats"],
  ],
  [
    "of internal types is one however many members differ",
    `interface Draft { id: 1; text: 2; at: 3 } interface Receipt { id: 1 }
    export declare function send(): «Draft¦Receipt»; export {};`,
    ["send().text"],
  ],
  [
    "is not a renamed type with two changes",
    `interface «Draft¦Letter» { id: 1; to: 1; «text: 2; at: 3¦» } export declare function send(): «Draft¦Letter»; export {};`,
    ["send().at", "send().text"],
  ],
  [
    "of a dependency's class for the package's own is one",
    {
      "node_modules/scanner/package.json": { name: "scanner", version: "1.0.0", types: "index.d.ts" },
      "node_modules/scanner/index.d.ts":
        "export declare class Scanner { static a: 1; static b: 1; static c: 1; static line: 2; static text: 3 }",
      "index.d.ts": `«import { Scanner } from "scanner";¦declare class Reader { static a: 1; static b: 1; static c: 1 }»
        export declare function engine(): typeof «Scanner¦Reader»; export {};`,
    },
    ["engine().line"],
  ],
]);

const SEALING = `export declare function read<T>(id: T): «T¦Sealed<T>»;
  export declare function all<T>(id: T): Promise<«T¦Sealed<T>»[]>;`;
const SEALED = "export type Sealed<T> = { sealed: T };";

rule("a generic that is put around types", [
  ["is one if it is new", `«¦${SEALED}» ${SEALING}`, ["all()"]],
  ["is one for each place if it was there before", `${SEALED} ${SEALING}`, ["all()", "read()"]],
  [
    "does not account for a further edit",
    `«¦${SEALED}» ${SEALING} export declare function find<T>(id: T): «T¦Sealed<T> | null»;`,
    ["all()", "find()"],
  ],
]);

rule("a method that users implement and call", [
  ["is one for one edit", "export declare abstract class Cache { abstract read(): «string¦number» }", ["Cache.read()"]],
  [
    "is one in an interface",
    "export interface Cache { read(): «string¦number» } export declare function wrap(inner: Cache): Cache;",
    ["Cache.read()"],
  ],
  [
    "is two where one edit breaks callers, and another those who implement it",
    "export declare abstract class Cache { abstract read(key: «1 | 2¦1»): «1 | 2¦1» }",
    ["Cache.read", "Cache.read(key)"],
  ],
  [
    "is two where it also became abstract",
    "export declare abstract class Cache { «¦abstract »read(): «string¦number» }",
    ["Cache.read", "Cache.read()"],
  ],
]);

rule("a rest parameter that became a list", [
  ["is one", "export declare function sum(«...terms¦terms»: number[]): void;", ["sum(terms)"]],
  [
    "leaves the other parameters to themselves",
    "export declare function sum(start: «number | null¦number», «...terms: number[]¦terms?: number[]»): void;",
    ["sum(start)", "sum(terms)"],
  ],
]);

rule("a change of form", [
  ["from method to getter is one", "export declare class Bag { «¦get »count(): number }", ["Bag.count"]],
  ["is one where the result is an object", "export declare class Bag { «¦get »size(): { w: 1 } }", ["Bag.size"]],
  ["from field to method is one", "export declare class Bag { count«¦()»: number }", ["Bag.count"]],
  [
    "from enum to union is one",
    '«export declare enum Side { Left = "l", Right = "r" }¦export type Side = "l" | "r";»',
    ["Side"],
  ],
  [
    "is not a method that stays callable and takes less",
    "export declare class Bag { «put(item: 1 | 2): void¦put: (item: 1) => void» }",
    ["Bag.put", "Bag.put(item)"],
  ],
]);

rule("an enum", [
  [
    "that gains a member in the middle is one",
    "export declare const enum Gear { Low, «¦Mid, »High, Top }",
    ["Gear.High"],
  ],
  ["that loses one is one", "export declare const enum Gear { Low, «Mid, ¦»High, Top }", ["Gear.Mid"]],
  ["that starts elsewhere is one", "export declare const enum Gear { Low = «0¦5», High, Top }", ["Gear.Low"]],
  [
    "of flags that move up is one",
    "export declare enum Bit { «Read = 1, Write = 2, Run = 4¦List = 1, Read = 2, Write = 4, Run = 8» }",
    ["Bit.Read"],
  ],
  [
    "with two values of its own choosing is two",
    "export declare enum Port { Web = «80¦81», Mail = 25, Shell = «22¦23» }",
    ["Port.Shell", "Port.Web"],
  ],
  [
    "that loses two members is two",
    "export declare const enum Gear { «Park, ¦»Low, «Mid, ¦»High }",
    ["Gear.Mid", "Gear.Park"],
  ],
]);

const plugin = (text) => ({
  "package.json": { ...MANIFEST, exports: { ".": { types: "./index.d.ts" }, "./zones": { types: "./zones.d.ts" } } },
  "index.d.ts": "export interface Clock { hour: 1 } export interface Alarm { at: 1 }",
  "zones.d.ts": `export declare function install(): void; ${text}`,
});

rule("a lost block", [
  [
    "that augmented a module is one",
    plugin('«declare module "./index.js" { interface Alarm { zone: 1 } interface Clock { zone: 1 } }¦»'),
    ["Alarm"],
  ],
  [
    "that is no longer imported is one",
    {
      "index.d.ts": '«import "./zones.js";¦» export interface Clock { hour: 1 } export declare function now(): Clock;',
      "zones.d.ts": 'export {}; declare module "./index.js" { interface Clock { zone: 1; offset: 1 } }',
    },
    ["Clock"],
  ],
  ["of globals is one", plugin("«declare global { var ZONE: 1; var OFFSET: 1 }¦»"), ["ZONE"]],
  [
    "is not two losses from one that stays",
    plugin("declare global { «var ZONE: 1; var OFFSET: 1;¦» var UTC: 1 }"),
    ["OFFSET", "ZONE"],
  ],
]);

rule("a dropped base", [
  [
    "is one for a type with two names, and two for two types",
    {
      "node_modules/host/package.json": { name: "host", version: "1.0.0", types: "index.d.ts" },
      "node_modules/host/index.d.ts": `export interface Handle { free(): void }
        export interface Page «extends Handle¦» { url: 1 } export interface Tab «extends Handle¦» { id: 1 }`,
      "index.d.ts": `export type * as Host from "host"; declare module "host" { interface Page { title: 1 } }`,
    },
    ["Host.Tab", "Page"],
  ],
  [
    "that is gone is one for all that had it",
    {
      "node_modules/host/package.json": { name: "host", version: "1.0.0", types: "index.d.ts" },
      "node_modules/host/index.d.ts": `«interface Handle { free(): void }¦» export {};
        export interface Page «extends Handle¦» { url: 1 } export interface Tab «extends Handle¦» { id: 1 }`,
      "index.d.ts": 'export type * as Host from "host";',
    },
    ["Host.Page"],
  ],
]);

const GEARS = versions("export declare const enum Gear { «¦Park, »Low, Mid, High, Top }");
const renumbering = lints.filter(({ id }) => id === "enum_value_changed");

test("a cause that is known before the proofs takes one witness", async () => {
  const log = emptyProofLog();
  const [found] = await withDiff(GEARS, (diff) => findChanges(diff, renumbering, { log }));

  expect(found.alsoAt.map(({ path }) => path)).toEqual(["Gear.High", "Gear.Mid", "Gear.Top"]);
  expect(log).toMatchObject({ candidates: 4, witnesses: 1 });
});

test("a lint's own tests see each declaration", async () => {
  expect(await withDiff(GEARS, (diff) => judge(diff, runLint(renumbering[0], diff)))).toHaveLength(4);
});

test("a denied finding never gives way to a warning of the same cause", async () => {
  const pair = versions("export declare function sum(«...terms¦terms»: number[]): void;");
  const lowered = lints.map((lint) => (lint.id === "parameter_type_narrowed" ? lint : { ...lint, level: "warn" }));

  expect((await findings(pair, { lints: lowered })).map(({ lint }) => lint)).toContain("parameter_type_narrowed");
});

rule("keys that an index signature covered", [
  [
    "are one finding",
    "export declare function set(all: { [name: string]: unknown; «¦a?: string; b?: number» }): void;",
    ["set(all).a"],
  ],
  [
    "repeat the loss of the signature",
    "export declare function set(all: { «[name: string]: unknown¦a?: string; b?: number» }): void;",
    ["set(all)[string]"],
  ],
]);

rule("overloads", [
  [
    "that were all edited are one finding",
    `export declare function pick<«K extends string¦A, B»>(«key: K¦key: 1, a: A, b: B»): 1;
    export declare function pick<«K extends string¦A, B»>(«keys: K[]¦keys: 2, a: A, b: B»): 2;`,
    ["pick"],
  ],
  [
    "that were lost are one each",
    `export declare function pick(): 0; «export declare function pick(a: string, b: 1): 1;
    export declare function pick(a: number, b: 2): 2;¦»`,
    ["pick", "pick"],
  ],
]);

test("a file that repeats another under other exports gives no second finding", async () => {
  const jar = "declare class Jar { put(value: string«| number¦»): void }";
  const paths = await pathsOf({
    "package.json": { ...MANIFEST, exports: { import: "./index.d.ts", require: "./index.d.cts" } },
    "index.d.ts": `export ${jar}`,
    "index.d.cts": `${jar} export declare function open(): Jar; export {};`,
  });

  expect(paths).toEqual(["Jar.put(value)"]);
});

rule("a namespace beside a class", [
  [
    "that is gone is one finding",
    "export declare class Jar {} «export declare namespace Jar { type Lid = 1; type Label = 2 }¦»",
    ["Jar.Label"],
  ],
  [
    "that stays has one for each loss",
    "export declare class Jar {} export declare namespace Jar { type Glass = 0; «type Lid = 1; type Label = 2¦» }",
    ["Jar.Label", "Jar.Lid"],
  ],
]);

rule("a new type in the place of one text", [
  [
    "is one finding",
    `«¦export interface Changes { all: string[] }» export declare function undo(changes: «Set<string>¦Changes»): void;
    export declare function redo(changes: «Set<string>¦Changes»): void; export declare function log(one: «string¦Changes»): void;`,
    ["log(one)", "redo(changes)"],
  ],
]);

rule("parameters that one signature has lost", [
  [
    "are one finding, for callers and for writers",
    "export interface Hooks { id: 1; start: (name: 1«, size: 2, mode: 3¦») => void }",
    ["Hooks.start(size)"],
  ],
  [
    "are not those of another signature",
    "export declare function open(name: 1«, size: 2¦»): 1; export declare function save(name: 1«, size: 2¦»): 1;",
    ["open(size)", "save(size)"],
  ],
]);

test.for([
  ["«() => void¦{ done: () => void }»", "function_no_longer_accepted flush(how): proven"],
  ["«{ done: () => void }¦() => void»", "required_signature_added flush(how): proven"],
])("a callback that gives way to options, or the reverse, is one finding: %s", async ([type, expected]) => {
  const found = await findings(versions(`export declare function flush(how: ${type}): void;`));

  expect(found.map(summary)).toEqual([expected]);
});

rule("the index signatures of one record", [
  [
    "are one finding",
    "export declare function log(fields: Record<PropertyKey, «any¦unknown»>): void;",
    ["log(fields)[string]"],
  ],
  [
    "are not those that are written out one by one",
    "export declare const cache: { readonly [key: string]: 1« ¦ | null»; readonly [key: symbol]: 2« ¦ | null» };",
    ["cache[string]", "cache[symbol]"],
  ],
]);

rule("a namespace that loses all its values", [
  [
    "is one finding",
    "export declare namespace units.length { interface Unit { size: 1 } «const metre: Unit; const mile: Unit;¦» }",
    ["units"],
  ],
  [
    "does not account for a type that it loses",
    "export declare namespace units { interface Unit { size: 1 } «const metre: Unit; interface Scale { of: 1 }¦» }",
    ["units", "units.Scale"],
  ],
]);

rule("one edited type", [
  [
    "is one finding for those who read it on one path and write it on another",
    `interface Wait { delay: «number¦string» } export declare function last(): Wait;
    export declare function retry(wait: Wait): void; export {};`,
    ["last().delay"],
  ],
]);

rule("a function that is no longer of its exported type", [
  [
    "is told by its parameter",
    "export interface Run { (task: object): 1 } export declare const run: «Run¦(task: string) => 1»;",
    ["run(task)"],
  ],
  ["is told by its result", "export type Run = () => 1; export declare «const run: Run¦function run(): 2»;", ["run()"]],
]);

rule("a function that is no longer of its exported type, which had members", [
  [
    "has lost those too",
    "export interface Run { (task: object): 1; all: 1 } export declare const run: «Run¦(task: string) => 1»;",
    ["run", "run(task)"],
  ],
]);

const modules = (exports) => ({
  "package.json": `{ "name": "pkg", "version": "1.0.0", "exports": { ${exports} } }`,
  ...Object.fromEntries(
    ["index", "a", "b", "c"].flatMap((name) => [
      [`${name}.mjs`, "export const id = 1;"],
      [`${name}.d.mts`, "export declare const id: 1;"],
      [`${name}.cjs`, "exports.id = 1;"],
      [`${name}.d.cts`, "export declare const id: 1;"],
    ]),
  ),
  "style.css": "",
});
const dual = (name, more) => `{ "import": "./${name}.mjs"${more} }`;
const dropped = (name) => dual(name, `«, "require": "./${name}.cjs"¦»`);
const kept = (name) => dual(name, `, "require": "./${name}.cjs"`);

rule("subpaths", [
  ["of a wildcard that is gone are one", modules(`".": "./index.mjs"«, "./icon/*": "./*.mjs"¦»`), ["./icon/a"]],
  [
    "of a wildcard that loses a condition are one",
    modules(`".": ${kept("index")}, "./icon/*": ${dropped("*")}`),
    ["./icon/a"],
  ],
  [
    "that lose a condition with the root are one",
    modules(`".": ${dropped("index")}, "./a": ${dropped("a")}, "./b": ${dropped("b")}, "./style.css": "./style.css"`),
    ["."],
  ],
  [
    "that lose it without the root are not",
    modules(`".": ${kept("index")}, "./a": ${dropped("a")}, "./b": ${dropped("b")}`),
    ["./a", "./b"],
  ],
  [
    "that are closed under a wildcard that stays are not",
    modules(`".": "./index.mjs", "./icon/*": "./*.mjs"«¦, "./icon/a": null, "./icon/b": null»`),
    ["./icon/a", "./icon/b"],
  ],
]);

rule("an edit to an internal generic", [
  [
    "is one in all the members that it maps",
    `type Entry<T> = «Partial<T>¦T»; export type Animal = Entry<{ legs: 4 }>; export type Plant = Entry<{ leaves: 3 }>; export {};`,
    ["Animal.legs"],
  ],
  [
    "is not the edit of such a member",
    `type Entry<T> = «Partial<T>¦T»; export type Animal = Entry<{ legs: 4 }>; export type Plant = { leaves«?¦»: 3 }; export {};`,
    ["Animal.legs", "Plant.leaves"],
  ],
]);

const PAGE = "export interface Page«¦<T>» { rows: «any¦T»[] }";

rule("a new type parameter", [
  ["accounts for the places that name its type", `${PAGE} export declare function first(): Page«¦<any>»;`, ["Page<T>"]],
  [
    "does not account for another change there",
    `${PAGE} export declare function first(): Page«¦<any>»; export declare function size(): «1¦string»;`,
    ["Page<T>", "size()"],
  ],
]);

rule("required keys in the place of an index signature", [
  [
    "repeat its loss where users only read them",
    "export declare function read(): «{ [key: string]: any }¦{ id: string; size: number }»;",
    ["read()[string]"],
  ],
  [
    "do not where users must write them",
    "export declare function save(row: «{ [key: string]: string }¦{ id: string }»): void;",
    ["save(row).id", "save(row)[string]"],
  ],
]);

const DEFAULTS = (name) =>
  `export interface Job<Failure = «unknown¦${name}»> { error: Failure }
  export interface Task<Failure = «unknown¦${name}»> { cause: Failure }`;

rule("a type that becomes the default of type parameters of one name", [
  ["is one cause where it is new", `«¦export type Fault = Error;» ${DEFAULTS("Fault")}`, ["Job<Failure>"]],
  [
    "is not where it was there before",
    `export type Fault = Error; ${DEFAULTS("Fault")}`,
    ["Job<Failure>", "Task<Failure>"],
  ],
]);

const STAGE = "interface Stage { canvas: 1; width: 1; height: 1 }";

rule("a named type in the place of a literal", [
  [
    "is one cause where most of its members are new",
    `${STAGE} export declare function locate(on: «{ canvas: 1 }¦Stage»): void; export {};`,
    ["locate(on).width"],
  ],
  [
    "is not where it only gives the literal a name",
    `${STAGE} export declare function locate(on: «{ canvas: 1; width: 1 | 2 }¦Stage»): void; export {};`,
    ["locate(on).height", "locate(on).width"],
  ],
]);
