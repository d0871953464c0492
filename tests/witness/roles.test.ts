// Whether users write a type decides whether a new required member, or a callback's new parameter, is denied.
import { expect, test } from "vitest";
import { comparePackages, isDenied, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const HOST = {
  "node_modules/host/package.json": { name: "host", version: "1.0.0", types: "index.d.ts" },
  "node_modules/host/index.d.ts": `export interface Reply { send(): void }
    export interface Widgets {} export interface Slots { main: 1 } export type Filled<T extends Slots> = T[];
    export interface Account { name?: string } export interface HostOptions { port: 1 }
    export interface BuildConfig { out?: 1 }`,
};
const lintsFor = async (text) =>
  (await findings(versions({ "index.d.ts": `${text}\nexport declare const id: 1;`, ...HOST }))).map(({ lint }) => lint);

const gaining = (name) => `interface ${name} { mine: 1; «¦further: 2» }`;
const inHost = (name) => `import "host"; declare module "host" { ${gaining(name)} }`;

test.for([
  ["a global of the platform", `declare global { ${gaining("Window")} }`],
  ["a map of tags", `declare global { ${gaining("HTMLElementTagNameMap")} }`],
  ["a global whose owner is not loaded", `declare global { namespace checks { ${gaining("Matchers")} } }`],
  ["a dependency's registry", inHost("Widgets")],
  ["a registry that only its owner mentions", inHost("Slots")],
  ["a dependency's handle", `${inHost("Reply")} export declare function sign(reply: import("host").Reply): void;`],
  [
    "what only a type guard takes",
    `export ${gaining("Leaf")} export declare function first(): Leaf;
    export declare function isLast(leaf: Leaf): leaf is Leaf & { last: true };`,
  ],
])("a new required member of %s is a warning", async ([, text]) => {
  expect(await lintsFor(text)).toEqual(["required_member_added_to_result"]);
});

test.for([
  ["a dependency's options", inHost("HostOptions")],
  ["a dependency's type whose own members are optional", inHost("Account")],
  ["a global that the package takes", `declare global { ${gaining("Job")} } export declare function run(job: Job): 1;`],
  [
    "another parameter of a type guard",
    `export ${gaining("Rule")} export declare function fits(text: unknown, rule: Rule): text is string;`,
  ],
])("a new required member of %s is denied", async ([, text]) => {
  expect(await lintsFor(text)).toEqual(["required_member_added"]);
});

test("what a plug-in adds to a dependency's handle is only read", async () => {
  const text = 'import "host"; declare module "host" { interface Reply { errors: { late: 1; «¦early: 2» } } }';

  expect(await lintsFor(text)).not.toContain("required_member_added");
  expect(await lintsFor(text.replace("«¦early: 2»", "«early: 2¦»"))).toEqual(["member_missing"]);
});

test("a callback that is read back may get a further parameter, also where its type has a name", async () => {
  const pair = versions(`export type Listener = (text: string«¦, at: number») => void;
    export interface Setup { url: string; onText?: Listener }
    export declare class Socket { constructor(setup: Setup); readonly setup: Setup }`);

  expect((await findings(pair)).map(summary)).toEqual(["option_widened Listener(at): proven"]);
});

test.for([
  ["a member that can have only one value", "export declare const tokens: { color: { sky: «1¦2» } };"],
  ["a member under `Readonly`", "export declare const limits: Readonly<{ size: { most: «1¦2» } }>;"],
  ["a read-only static", "export declare class Codec { static readonly REVISION: «1¦2» }"],
])("the literal of %s is a constant's", async ([, text]) => {
  expect(await lintsFor(text)).toEqual(["constant_value_changed"]);
});

test("an emitter may gain an event, and not change one", async () => {
  const node = {
    "node_modules/@types/node/package.json": { name: "@types/node", version: "1.0.0", types: "index.d.ts" },
    "node_modules/@types/node/index.d.ts": `declare module "node:events" {
      type Listener<K, T> = K extends keyof T ? (value: T[K]) => void : never;
      export class EventEmitter<T> {
        on<K>(name: K | keyof T, listener: Listener<K, T>): void;
        listeners<K>(name: K | keyof T): Listener<K, T>[];
      }
    }`,
  };
  const denied = async (events) => {
    const text = `import { EventEmitter } from "node:events"; export declare class Line extends EventEmitter<${events}> {}`;
    return (await findings(versions({ "index.d.ts": text, ...node }))).filter(isDenied).map(({ path }) => path);
  };

  expect(await denied("{ open: 1; «¦close: 2» }")).toEqual([]);
  expect(await denied("{ open: «1¦1 | null» }")).toEqual([expect.stringMatching(/^Line\.on\(/)]);
});

const STATE = "export interface State<T> { value: T; «¦size: 1» } export type AnyState = State<any>;";

test("a further name for an instance gives its generic no role, unless that has none", async () => {
  expect(await lintsFor(`${STATE} export declare function read<T>(): State<T>;`)).toEqual([
    "required_member_added_to_result",
  ]);
  expect(await lintsFor(STATE)).toEqual(["required_member_added"]);
  expect(await lintsFor(`${STATE} export declare function keep(state: AnyState): State<1>;`)).toEqual([
    "required_member_added",
  ]);
});

test("a further name for an instance of a handle is a handle", async () => {
  const text = `export type Grid<P, T> = { rows(): T[] } & P;
    export type SortedGrid<T> = Grid<{ order: 1; «¦size: 1» }, T>;`;
  const made = "export declare function grid<P, T>(parts: P): Grid<P, T>;";

  expect(await lintsFor(`${text} ${made}`)).toEqual(["required_member_added_to_result"]);
  expect(await lintsFor(text)).toEqual(["required_member_added"]);
});

const HOOKS = `export ${gaining("Job")} export interface Hooks { run: (job: Job) => void; end: () => void }
  export declare function use(hooks: Partial<Hooks>): void;`;

test("a table of hooks that only comes back in part is no handle, so its hooks are handed a context", async () => {
  const plugin = "export interface Plugin extends Partial<Hooks> { name: 1 } export declare function json(): Plugin;";

  expect(await lintsFor(`${HOOKS} ${plugin}`)).toEqual(["context_extended"]);
});

test.for(["Hooks", 'Hooks["run"]', "{ [K in keyof Hooks]: Hooks[K] }", 'Partial<Record<"main", Hooks>>'])(
  "users call the hooks that they get as %s",
  async (type) => {
    expect(await lintsFor(`${HOOKS} export declare function get(): ${type};`)).toEqual(["required_member_added"]);
  },
);

test("users write the whole of a type that a mapped type only copies, and that is one finding", async () => {
  const text = `export ${gaining("Job")} type Flat<T> = { [K in keyof T]: T[K] } & {};
    export declare function add(job: Flat<Job>): void;`;

  expect(await lintsFor(text)).toEqual(["required_member_added"]);
});

test.for([
  ["a subtype", "export interface LateJob extends Job { late: 1 }"],
  ["a union", "export type Work = Job | { rest: 1 };"],
  ["a name for a member", 'export type Mine = Job["mine"];'],
])("%s that nothing mentions does not make users write a result", async ([, idle]) => {
  const text = `export ${gaining("Job")} ${idle}`;

  expect(await lintsFor(`${text} export declare function next(): Job;`)).toEqual(["required_member_added_to_result"]);
  expect(await lintsFor(text)).toEqual(["required_member_added"]);
});

test.for([
  ["is a result without its id", 'export type Draft = Omit<Job, "mine">;'],
  ["holds it", "export interface Config { job: Job }"],
  [
    "holds it through internal bases",
    "interface A { job: Job } interface B extends A {} export interface Config extends B {}",
  ],
])("users may still write a type that nothing mentions and that %s", async ([, idle]) => {
  const text = `export ${gaining("Job")} ${idle} export declare function next(): Job;`;

  expect(await lintsFor(text)).toContain("required_member_added");
});

test.for([
  ["required_member_added_to_result", "Awaited<ReturnType<typeof open>>", "open(): Promise<Reply>"],
  ["required_member_added_to_result", 'Reply["meta"]', "open(): Reply"],
  ["required_member_added", 'Reply["meta"]', "open(reply: Reply): void"],
])("%s: a name for %s, beside %s", async ([lint, named, open]) => {
  const members = named.startsWith("Reply") ? "meta: { mine: 1; «¦further: 2» }" : "mine: 1; «¦further: 2»";
  const text = `type Reply = { ${members} }; export declare function ${open}; export type Named = ${named}; export {};`;

  expect(new Set(await lintsFor(text))).toEqual(new Set([lint]));
});

const chain = (name, type) => `export type ${name} = ${type};
  export declare function use(step: ${name}): void; export declare function cors(): ${name};`;

test.for([
  ["Plugin", "context_extended"],
  ["Queue", "required_member_added"],
])("the methods of a %s that the package makes and takes hand on a context, or do not", async ([name, lint]) => {
  const text = `export ${gaining("Job")} export interface ${name} { name: string; start(job: Job): void }
    export declare function use(each: ${name}): void; export declare function builtIn(): ${name};`;

  expect(await lintsFor(text)).toEqual([lint]);
});

test.for([
  ["done?: (job: { id: 1; «¦size: 1» }) => void", "context_extended"],
  ["done?: (next: (error«¦?»: Error) => void) => void", "context_extended"],
  ["done?: («¦this: Date») => void", "option_widened"],
  ["names?: «¦readonly »string[]", "option_widened"],
  ["names?: «string¦number»[]", "member_type_narrowed"],
])("options that are read back whole, with %s, give %s", async ([member, lint]) => {
  const text = `export interface Options { ${member} }
    export declare class Client { constructor(options: Options); readonly options: Required<Options> }`;

  expect(new Set(await lintsFor(text))).toEqual(new Set([lint]));
});

test("a middleware that the package makes is passed on, and a function of another name is called", async () => {
  const context = `export ${gaining("Job")}`;

  expect(await lintsFor(`${context} ${chain("Middleware", "(job: Job) => void")}`)).toEqual(["context_extended"]);
  expect(await lintsFor(`${context} ${chain("Fetch", "(job: Job) => void")}`)).toEqual(["required_member_added"]);
  expect(
    await lintsFor(`${context} export type Hook = (job: Job) => void; export declare const useJob: Hook;`),
  ).toEqual(["required_member_added"]);
});

test.for([
  ["option_widened", "(id: 1«¦, next: () => void») => void"],
  ["callback_parameter_widened", "(id: 1«¦ | null») => void"],
  ["callback_result_narrowed", "(id: 1) => 1 «| null¦»"],
])("%s: a middleware becomes %s", async ([lint, type]) => {
  expect(await lintsFor(chain("Middleware", type))).toEqual([lint]);
});

test("an adapter may give more, as long as the package's own class does not", async () => {
  const text = (
    own,
  ) => `export interface Adapter { get(): string «¦| null» } export declare function use(adapter: Adapter): void;
    export declare class Memory implements Adapter { get(): ${own} }`;

  expect(await lintsFor(text("string"))).toEqual(["option_widened"]);
  expect(await lintsFor(text("string «¦| null»"))).toContain("return_type_widened");
});

const EVENTS = "declare global { interface HTMLElementEventMap { saved: CustomEvent<Detail> } }";

test.for([
  ["an event that the package adds to the platform's", EVENTS],
  ["an addition to a dependency's handle", 'import "host"; declare module "host" { interface Reply { last: Detail } }'],
  ["a protected abstract method", "export declare abstract class Job { protected abstract run(detail: Detail): void }"],
  ["a value with a type's name", "export type Level = 1; export declare const Level: { detail: Detail };"],
  [
    "a value with the name of options",
    "export interface Box { a?: 1 } export declare const Box: { detail: Detail }; export declare function put(box: Box): 1;",
  ],
  [
    "a callback whose argument it is the default of",
    "export interface Task<T = Detail> { id: 1; run?(value: T): void } export declare function add(task: Task): 1;",
  ],
])("users only read what they get from %s", async ([, text]) => {
  const denied = async (members) =>
    (await findings(versions({ "index.d.ts": `export interface Detail { id: 1; ${members} } ${text}`, ...HOST })))
      .filter(isDenied)
      .map(summary);

  expect(await denied("«¦size: 1»")).toEqual([]);
  expect(await denied("size: «1¦1 | null»")).toEqual(["member_type_widened Detail.size: proven"]);
});

test.for([
  ["a dependency's options", 'import "host"; declare module "host" { interface BuildConfig { detail?: Detail } }'],
  ["an element", "declare global { namespace JSX { interface IntrinsicElements { card: Detail } } }"],
  ["a method whose argument it is the default of", "export declare class Queue<T = Detail> { add(value: T): void }"],
  ["a protected abstract method", "export declare abstract class Job { protected abstract describe(): Detail }"],
])("users write what they hand to %s", async ([, text]) => {
  const denied = async (members) =>
    (await findings(versions({ "index.d.ts": `export interface Detail { id: 1; ${members} } ${text}`, ...HOST })))
      .filter(isDenied)
      .map(summary);

  expect(await denied("size: «1 | null¦1»")).toEqual(["member_type_narrowed Detail.size: proven"]);
  expect(await denied("size: «1¦1 | null»")).toEqual([]);
});

test("users do not write an interface of many methods unless something asks for one", async () => {
  const methods = Array.from({ length: 13 }, (_, index) => `check${index}(): void;`).join(" ");
  const text = `export interface Checks { ${methods} «¦last(): void» }`;

  expect(await lintsFor(text)).toEqual(["required_member_added_to_result"]);
  expect(await lintsFor(`${text} export declare function use(checks: Checks): 1;`)).toEqual(["required_member_added"]);
});

test.for([
  "type Rows = Row[];",
  "type Rows = [string, Row];",
  "type Rows = Map<string, Row>;",
  "type Rows = Promise<Row>;",
  "interface Rows extends Array<Row> {}",
])("a name for a collection is no handle, so users write what is in it: %s", async (rows) => {
  const text = `export interface Row { size: «1 | 2¦1» } export ${rows}
    export declare function load(): Rows; export declare function save(rows: Rows): void;`;

  expect(await lintsFor(text)).toEqual(["member_type_narrowed"]);
});

test("users may assign to what the package adds to `Window`", async () => {
  const text = "export interface Setup { size: «1 | 2¦1» } declare global { interface Window { setup?: Setup } }";

  expect(await lintsFor(text)).toEqual(["member_type_narrowed"]);
});

const TAKES = "export declare function use(value: Name): void;";
const judged = async (name, uses) => {
  const text = (members) => `export interface Name { start(): void; ${members} } ${uses}`.replaceAll("Name", name);
  return [...(await lintsFor(text("«¦stop(): void»"))), ...(await lintsFor(text("id: «1 | 2¦1»")))];
};

test.for([
  ["Page", `${TAKES} export declare function define(value: Name): Name;`],
  ["SitePlugin", `${TAKES} export declare const builtIn: Name;`],
  ["Logger", "export declare class App { constructor(options: { logger?: Name }); readonly logger: Name }"],
])("users write their own %s, though the package yields one", async ([name, uses]) => {
  expect(await judged(name, uses)).toEqual(["required_member_added", "member_type_narrowed"]);
});

test.for([
  ["Page", `${TAKES} export declare function copy(value: Name): Name; export declare function open(): Name;`],
  ["Page", `${TAKES} export declare function open(parent?: Name): Name;`],
  ["Logger", "export declare const logger: Name;"],
])("users only pass on a %s in %s", async ([name, uses]) => {
  expect(await judged(name, uses)).toEqual(["required_member_added_to_result", "union_case_missing"]);
});

const deniedIn = async (text) => (await findings(versions(`${text} export {};`))).filter(isDenied).map(summary);

test.for([
  [
    "export declare class Socket { onclose: ((code: #) => void) | null }",
    "callback_parameter_widened Socket.onclose(code)",
  ],
  [
    `export interface Closing { code: # } export interface Socket { close(): void; onClose?: (event: Closing) => void }
    export declare function open(): Socket;`,
    "member_type_widened Closing.code",
  ],
])("users assign a handle's listener, and do not call it: %s", async ([text, finding]) => {
  expect(await deniedIn(text.replace("#", "«1¦1 | null»"))).toEqual([`${finding}: proven`]);
  expect(await deniedIn(text.replace("#", "«1 | null¦1»"))).toEqual([]);
});

test.for([
  "export declare function props(): { id: 1; onClick?: (code: #) => void };",
  "export declare class Suite { only?: (code: #) => void }",
  "export declare class Socket { readonly onData?: (code: #) => void }",
])("users call what only looks like a place for a listener: %s", async (text) => {
  expect(await deniedIn(text.replace("#", "«1¦1 | null»"))).toEqual([]);
  expect(await deniedIn(text.replace("#", "«1 | null¦1»"))).toHaveLength(1);
});

test.for([
  ['Page["margin"]', ["member_type_narrowed Margin.top: proven"]],
  ['Pick<Page, "id" | "margin">', ["member_type_narrowed Margin.top: proven"]],
  ["Partial<Page>", ["member_type_narrowed Margin.top: proven"]],
  ['Pick<Page, "id">', []],
  ["Page", []],
])("users write the property of a handle that a parameter of type %s stands for", async ([type, expected]) => {
  const text = `export interface Margin { top: «1 | 2¦1» } export declare class Page { id: 1; margin: Margin }
    export declare function update(value: ${type}): void;`;

  expect(await deniedIn(text)).toEqual(expected);
});

test.for([
  ["[name: string]: any; «¦hidden?: boolean»", ["open_key_declared JSX.IntrinsicElements.card.hidden: proven"]],
  ["title«¦?»: string", []],
  ["id?: string; «¦title: string»", ["required_member_added JSX.IntrinsicElements.card.title: proven"]],
])("users only write the tags of a package's own JSX, here with `%s`", async ([attribute, expected]) => {
  const text = `export declare namespace JSX { interface IntrinsicElements { card: { ${attribute} } } }`;

  expect((await findings(versions(text))).map(summary)).toEqual(expected);
});

const LINE = "export interface LineEvents { open: [id: 1]; «¦close: [code: 1]» }";
const emitter = (names) =>
  `declare class Emitter<T> { on<K extends ${names}>(name: K): void; names(): (${names})[]; off(name: ${names}): void }`;

test.for([
  [
    "an emitter takes in the place of names",
    `export interface Signals { open: 1; «¦close: 1» } ${emitter("(T extends string | symbol ? T : keyof T)")}
    export declare class Line extends Emitter<Signals> {}`,
  ],
  [
    "an emitter tests for being an object",
    `export interface Signals { open: 1; «¦close: 1» } ${emitter("(T extends object ? keyof T : T)")}
    export declare class Line extends Emitter<Signals> {}`,
  ],
  ["nothing mentions", LINE],
  ["only lends its keys", `${LINE} export declare function mute(name: keyof LineEvents): void;`],
])("a map of events that %s may gain one", async ([, text]) => {
  const found = await findings(versions(`${text}\nexport {};`));

  expect(found.filter(isDenied)).toEqual([]);
  expect(found.map(({ lint }) => lint)).toContain("required_member_added_to_result");
});

test("a map of events that a function takes is written whole", async () => {
  expect(await lintsFor(`${LINE} export declare function replay(all: LineEvents): void;`)).toEqual([
    "required_member_added",
  ]);
});

test.for([
  ["get value(): T; set value(next: S)", "(): Cell<Point>", "required_member_added_to_result"],
  ["get value(): T; set value(next: S)", "(cell: Cell<Point>): void", "required_member_added"],
  ["get value(): string; set value(next: T)", "(): Cell<Point>", "required_member_added"],
  ["get size(): T; set value(next: S)", "(): Cell<Point>", "required_member_added"],
])("with `%s`, the argument in `%s` has the roles of a property or of a setter", async ([members, signature, lint]) => {
  const text = `export ${gaining("Point")} export interface Cell<T, S = T> { ${members} } export declare function use${signature};`;

  expect(await lintsFor(text)).toEqual([lint]);
});

const MANY = Array.from({ length: 13 }, (_, index) => `m${index}(): void;`).join(" ");

test.for([
  ["export declare const connect: (backend: Backend) => void;", true],
  ["export declare class Pool { connect: (backend: Backend) => void }", true],
  ["export declare const connect: (ready: (backend: Backend) => void, like: Backend) => void;", false],
  ["export declare class Pool { onopen?: (backend: Backend) => void; close(backend: Backend): void }", false],
  ["export interface Pool { connect: (backend: Backend) => void } export declare function open(): Pool;", true],
  ["export type Connect = (backend: Backend) => void; export declare const pool: { connect: Connect };", true],
  ["export type Step = (backend: Backend) => void; export declare function wrap(step: Step): Step;", false],
  ["export declare class Pool<B extends Backend = Backend> { backend: B }", false],
  ["export declare class Pool<B extends Backend = Backend> { connect(backend: B): void }", true],
  ["export declare function connect<B extends Backend = Backend>(backend: B): void;", true],
])("a type with many methods in `%s`: users write it, %s", async ([text, isWritten]) => {
  const found = await findings(versions(`export interface Backend { ${MANY} «¦ping(): void» }\n${text}`));

  expect(found.some(isDenied)).toBe(isWritten);
});

test.for([
  ["type OnEnd = ((code: 1«¦ | null») => void) | null; export declare class Wire { onend: OnEnd }", "Wire"],
  [
    `export interface WireListeners { onend: ((code: 1«¦ | null») => void) | null }
    export interface Wire extends WireListeners { send(): void } export declare function open(): Wire;`,
    "WireListeners",
  ],
])("users assign the listener in `%s`", async ([text, holder]) => {
  expect((await findings(versions(`${text}\nexport {};`))).map(summary)).toEqual([
    `callback_parameter_widened ${holder}.onend(code): proven`,
  ]);
});

test("a new required member is proven where another one is gone", async () => {
  const text = `export interface Step { a: 1; b: 1; c: 1; d: 1; e: 1; «/** @internal */ _run¦start»: 1 }
    export declare function add(step: Step): void;`;

  expect((await findings(versions(text.replace("/**", "\n/**")))).map(summary)).toEqual([
    "required_member_added Step.start: proven",
  ]);
});

test.for([
  [
    "an interface that is only produced",
    `export interface Reply { id: 1; «¦at: 1» } export declare namespace Reply { namespace Of { interface Query { q: 1 } } }
    export declare function get(query: Reply.Of.Query): Reply;`,
    ["required_member_added_to_result Reply.at: proven"],
  ],
  [
    "an interface that is only accepted",
    `export declare namespace api { interface Query { id: 1«¦ | 1[]» } namespace Query { interface Reply { at: 1 } } }
    export declare function get(query: api.Query): api.Query.Reply;`,
    [],
  ],
])("a type in the namespace of %s gives it no role", async ([, text, expected]) => {
  expect((await findings(versions(text))).map(summary)).toEqual(expected);
});

test.for([
  ["interface Options { id: 1«¦ | 1[]» } interface Result { at: 1 }", "option_widened start.Options.id: proven"],
  ["interface Options { id: 1 } interface Result { at: 1; «¦by: 1» }", "context_extended start.Result.by: proven"],
  [
    "interface Options { id: 1; «¦by: 1» } interface Result { at: 1 }",
    "required_member_added start.Options.by: proven",
  ],
])("in the namespace of a function, only direct use is denied: %s", async ([types, expected]) => {
  const pair = versions(`export declare function start(options: start.Options): start.Result;
    export declare namespace start { ${types} }`);

  expect((await findings(pair)).map(summary)).toEqual([expected]);
});
