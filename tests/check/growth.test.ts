import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { comparePackages, isDenied, MANIFEST, versions } from "../support/compare-packages.js";
import { lintFile } from "../support/lint-file.js";
import { runCli } from "../support/run-cli.js";
import { reportErrors } from "../support/schemas.js";
import { tempFolder, under } from "../support/temp-folder.js";

const { findings } = comparePackages();

describe("only growth is a warning", () => {
  const DEEP = "type Deep<T> = { [K in keyof T]?: T[K] extends object ? Deep<T[K]> : T[K] };";

  test.each([
    ["a literal in a tuple", `export declare function f(): [number, "a" | "b"«¦ | "c"»];`, "union_grew"],
    ["a literal that a stream gives", `export declare function f(): AsyncIterable<1 | 2«¦ | 3»>;`, "union_grew"],
    [
      "a literal in an exported callback's argument",
      `export type Listener<T> = (value: T) => void; export declare function on(l: Listener<"a" | "b"«¦ | "c"»>): void;`,
      "union_grew",
    ],
    [
      "a variant of a union that travels both ways",
      `export type Op = { op: "add"; n: number } | { op: "sub"; n: number }«¦ | { op: "mul"; n: number }»;
       export declare function invert(op: Op): Op;`,
      "union_grew",
    ],
    [
      "a variant without what was optional in all",
      `export declare function f(): { t: "a"; note?: string } | { t: "b"; note?: string }«¦ | { t: "c" }»;`,
      "union_grew",
    ],
    [
      "a known key of an open record",
      `export declare function send(headers: Record<"a" | "b"«¦ | "c" | "d"» | (string & {}), string>): void;`,
      "record_key_added",
    ],
    [
      "an option that no exported type holds",
      `interface Options { wait?: number«¦ | string» }
       export declare class Timer { constructor(options: Options); readonly options: Options } export {};`,
      "option_widened",
    ],
    [
      "what lies in such an option",
      `interface Options { retry?: { limit: number«¦ | "forever"» }; skip?: () => boolean«¦ | Promise<boolean>» }
       export declare class Timer { constructor(options: Options); readonly options: Readonly<Options> } export {};`,
      "option_widened",
    ],
    [
      "an option that is given back in full",
      `export interface Options { wait?: number«¦ | string» } export declare function resolve(o: Options): Required<Options>;`,
      "option_widened",
    ],
    [
      "a member under a deep partial",
      `${DEEP} export interface Inner { a: 1; «¦b: 2» } export declare function f(o: Deep<{ inner: Inner }>): void; export {};`,
      "partial_member_added",
    ],
    [
      "a member under a partial of the package's own",
      `type Some<T> = { [K in keyof T]+?: T[K] }; export interface O { a: 1; «¦b: 2» } export declare function f(o: Some<O>): void; export {};`,
      "partial_member_added",
    ],
    [
      "a context at the end of a chain",
      `export interface Context { a: 1; «¦b: 2» } export type Hook = (context: Context) => void;
       export interface Options { hooks?: Hook[] } export declare function f(options: Options): { options: Options };`,
      "context_extended",
    ],
    [
      "the context of a plug-in that is listed",
      `export interface Context { a: 1; «¦b: 2» } export interface Plugin { name: string; setUp?(context: Context): void }
       export declare function use(plugin: Plugin): Plugin[];`,
      "context_extended",
    ],
    [
      "a member of a result that a class of promises holds",
      `export declare class Reply<T> { constructor(parse: () => T); get(): T }
       export interface Row { a: 1; «¦b: 2» } export declare function load(): Reply<Row>;`,
      "required_member_added_to_result",
    ],
    [
      "a method of a class that a hook gets a view of",
      `declare class Job { ${[..."abcdefgijklmn"].map((name) => `${name}(): void;`).join("")} id: 1; «¦h(): void» }
       export type View = Omit<Job, "id">; export declare function hooks(all: ((job: View) => void)[]): typeof all; export {};`,
      "required_member_added_to_result",
    ],
    [
      "a variant beside one whose tag is null",
      `export declare function f(): { code: "a" } | { code: null }«¦ | { code: "b" }»;`,
      "union_grew",
    ],
    [
      "a variant whose tag lies in a member",
      `export declare function f(): { meta: { kind: "a" } } | { meta: { kind: "b" } }«¦ | { meta: { kind: "c" } }»;`,
      "union_grew",
    ],
    [
      "an option that is written out again, filled in",
      `export interface Options { wait?: number«¦ | string»; name?: string }
       export interface ResolvedOptions { wait: number«¦ | string» } export declare function f(o: Options): ResolvedOptions;`,
      "option_widened",
    ],
    [
      "a member of a result that has a second name",
      `export interface Usage { n: 1; «¦m: 2» } export type Report = Usage; export declare function f(): Usage;`,
      "required_member_added_to_result",
    ],
    [
      "a member of a result whose keys are taken",
      `export interface Stats { n: 1; «¦m: 2» } export declare function f(): Stats; export declare function g(key: keyof Stats): void;`,
      "required_member_added_to_result",
    ],
    [
      "a member of results that are intersected",
      `type All<U> = (U extends unknown ? (all: U) => void : never) extends ((all: infer I) => void) ? I : never;
       export interface Stats { n: 1; «¦m: 2» } export declare function f(): { all: All<Stats> }; export {};`,
      "required_member_added_to_result",
    ],
    [
      "a constant that `typeof` leads to",
      `export declare const level: { readonly minor: «1¦2» }; export declare function f(): { level: typeof level };`,
      "constant_value_changed",
    ],
    [
      "a list in a result that is written `as const`",
      `export declare function defaults(): { readonly units: readonly ["px"«¦, "em"»] };`,
      "constant_list_grew",
    ],
    [
      "a name that picks from a table which is written out",
      `export type Name = "a" | "b"«¦ | "c"»; export interface Hit<D> { data: D } export interface Miss<D> { error: D }
       export type Listener<D, N extends Name = Name> = (event: { a: Hit<D>; b: Miss<D>; «¦c: Date» }[N]) => void;
       export declare function on(listener: Listener<1>): void;`,
      "union_grew",
    ],
    ["a member that held `never`", "export declare function f(): { id: 1; reply: «never¦string» };", "union_grew"],
    [
      "a slot that a generated table had left vacant",
      `export declare const routes: { "/a": { get: { query?: «never¦{ page: 1 }» }; «post?: never¦post: { body: 1 }» } };`,
      "union_grew",
    ],
    [
      "a declared key of open options that a class shows",
      `export interface PoolOptions { [key: string]: any; «¦size?: number» }
       export declare class Pool { constructor(options: PoolOptions); options: PoolOptions }`,
      "open_key_declared",
    ],
  ])("%s", async (_, source, lint) => {
    const found = await findings(versions(source));
    expect(found.filter(isDenied)).toEqual([]);
    expect(found).toContainEqual(
      expect.objectContaining({ lint, witness: expect.objectContaining({ status: "proven" }) }),
    );
  });

  test.each([
    [
      "a union grows while a variant changes",
      `export declare function f(): { t: "a"; n: 1«¦ | null» } | { t: "b" }«¦ | { t: "c" }»;`,
    ],
    [
      "a union grows while a variant loses a member",
      `export declare function f(): { t: "a"; «n: 1¦» } | { t: "b" }«¦ | { t: "c" }»;`,
    ],
    ["a variant gives way to another", `export declare function f(): { t: "a" } | { t: «"b"¦"c"» }«¦ | { t: "d" }»;`],
    ["a union gains undefined", `export declare function f(): ("a" | "b"«¦ | "c" | undefined»)[];`],
    ["a list that grows becomes read-only", `export declare function f(): «¦readonly »("a" | "b"«¦ | "c"»)[];`],
    ["a union grows in a member that is now optional", `export declare function f(): { m«¦?»: "a" | "b"«¦ | "c"» };`],
    [
      "a generic of the options holds a result",
      `interface Box<T> { value?: T } export declare function put(box: Box<string>): void;
       export declare function get(): Box<{ n: number«¦ | string» }>; export {};`,
    ],
    [
      "a mapping of the options gives more",
      `export interface O { a?: number } export declare function f(o: O): { [K in keyof O]: O[K]«¦ | Error» };`,
    ],
    ["a literal joins objects", `export declare function f(): { t: "a" } | { t: "b" }«¦ | "none"»;`],
    [
      "an option takes something else",
      `export interface O { a?: «string¦number» } export declare function f(o: O): O;`,
    ],
    [
      "an option's callback is handed more",
      `export interface O { on?: (a: string«¦ | null») => void } export declare function f(o: O): O;`,
    ],
    [
      "an option's callback is handed less",
      `export interface O { on?: (a: string«, b: number¦») => void } export declare function f(o: O): O;`,
    ],
    [
      "a type is an option here and a result there",
      `interface Size { n: number«¦ | string» } export interface A { size?: Size }
       export declare function f(a: A): A; export declare function g(): { deep: { deeper: { size: Size } } }; export {};`,
    ],
    [
      "a public path leads to what an underscore does",
      `interface Limits { max: number«¦ | null» }
       export declare class Pool { _limits: Limits; state(): { limits: Limits } } export {};`,
    ],
    [
      "a type is given in part here and whole there",
      `${DEEP} interface Inner { a: 1; «¦b: 2» } export interface A { inner: Inner }
       export declare function f(a: Deep<A>): void; export declare function g(o: { x: { inner: Inner } }): void; export {};`,
    ],
    [
      "a member is picked out of what is given in part",
      `${DEEP} export interface Inner { a: 1; «¦b: 2» } export interface A { inner: Inner }
       export declare function f(a: Deep<A>): void; export declare function g(inner: A["inner"]): void; export {};`,
    ],
    [
      "a deep partial passes lists through",
      `type Deep<T> = T extends unknown[] ? T : { [K in keyof T]?: Deep<T[K]> };
       export interface Row { a: 1; «¦b: 2» } export declare function f(o: Deep<{ rows: Row[] }>): void; export {};`,
    ],
    [
      "a mapped type keeps members required",
      `type Frozen<T> = { readonly [K in keyof T]: T[K] }; export interface O { a: 1; «¦b: 2» }
       export declare function f(o: Frozen<O>): void; export {};`,
    ],
    [
      "users call a function that the package returns",
      `export interface Request { a: 1; «¦b: 2» } export type Send = (request: Request) => void;
       export declare function wrap(send: Send): Send;`,
    ],
    [
      "a subclass must write a member with an underscore",
      `export declare abstract class Stream { «¦abstract _read(): void» }`,
    ],
    [
      "a result only shares a member with the options",
      `export interface Options { wait?: number«¦ | string» } export interface ResolvedOptions { wait: number«¦ | string»; id: 1 }
       export declare function f(o: Options): ResolvedOptions;`,
    ],
    [
      "an inner literal does not tell the old variants apart",
      `export declare function f(): { meta: { v: 1; a: 1 } } | { meta: { v: 1; b: 1 } }«¦ | { meta: { v: 2 } }»;`,
    ],
    [
      "a condition only renames what is written whole",
      `type Flat<T> = T extends infer U ? { [K in keyof U]: U[K] } : never; export interface O { a: 1; «¦b: 2» }
       export declare function f(o: Flat<O>): void; export {};`,
    ],
    [
      "a function passes through a condition",
      `export interface O { a: 1; «¦b: 2» } export declare const f: ((o: O) => void) extends infer F ? F : never;
       export declare function g(): O;`,
    ],
    [
      "a subclass inherits the constructor that takes a type",
      `declare class Store<T> { constructor(first: T); get(): T } export interface Row { a: 1; «¦b: 2» }
       export declare class Rows extends Store<Row> {} export {};`,
    ],
    [
      "a required key joins optional ones",
      `export declare function f(o: Partial<Record<"a", 1>>«¦ & Record<"b", 1>»): void;`,
    ],
    ["a type has only a second name", "interface O { a: 1; «¦b: 2» } export type Name = O; export {};"],
    [
      "the `never` told one variant from another",
      `export interface Done { value: 1; error?: «never¦Error» } export interface Failed { value?: never; error: Error }
       export declare function run(): Done | Failed;`,
    ],
    [
      "the `never` let any callback pass",
      "export declare function on(listener: (event: «never¦string») => void): void;",
    ],
  ])("but not where %s", async (_, source) => {
    expect((await findings(versions(source))).filter(isDenied)).not.toEqual([]);
  });
});

describe("config", () => {
  const [old, next] = versions({
    "package.json": MANIFEST,
    "index.d.ts": `export declare function state(): "on" | "off"«¦ | "idle"»;
      export declare function lamp(): { hue: "red" | "green"«¦ | "blue"» };`,
  });
  const project = (more = {}) => tempFolder({ ...under("old", old), ...under("new", next), ...more });

  async function levels(config, options = {}) {
    const cwd = project({ "config.json": config });
    const report = await check({ cwd, baseline: "old", current: "new", config: "config.json", ...options });
    expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
    expect(report.warnings).toEqual([]);
    const { findings } = report.packages[0];
    expect(report.passed).toBe(findings.every(({ level }) => level === "warn"));
    return findings.map(({ path, level }) => `${path} ${level}`).join(", ");
  }

  test.each([
    [{}, {}, "lamp().hue warn, state() warn"],
    [{ preset: "strict" }, {}, "lamp().hue deny, state() deny"],
    [{ preset: "strict" }, { preset: "default" }, "lamp().hue warn, state() warn"],
    [{ lints: { member_type_widened: "warn" } }, { preset: "strict" }, "lamp().hue warn, state() deny"],
    [{ lints: { member_type_widened: "deny" } }, {}, "lamp().hue deny, state() warn"],
    [{ lints: { signatures: "deny" } }, {}, "lamp().hue warn, state() deny"],
    [{ lints: { member_type_widened: "allow" } }, {}, "state() warn"],
    [{ lints: { union_grew: "allow" } }, {}, ""],
    [{ lints: { growth: "allow", return_type_widened: "deny" } }, {}, "state() deny"],
    [{ lints: { union_grew: "warn", return_type_widened: "allow" } }, {}, "lamp().hue warn, state() warn"],
    [{ accept: [{ lint: "return_type_widened", path: "state()", reason: "Announced." }] }, {}, "lamp().hue warn"],
    [{ accept: [{ lint: "union_grew", path: "state()", reason: "Announced." }] }, {}, "lamp().hue warn"],
  ])("%j with %j", async (config, options, expected) => {
    expect(await levels(config, options)).toBe(expected);
  });

  test("the flag sets the preset, and an unknown one is an error", async () => {
    const run = (...flags) => runCli(project(), ["check", "--baseline", "old", "--current", "new", ...flags]);
    expect(await run("--preset", "strict")).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining("error[union_grew]"),
    });
    expect(await run("--preset", "loose")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("default, strict"),
    });
    await expect(levels({ preset: "loose" })).rejects.toThrow(/preset/);
  });

  describe("a pack's lint", () => {
    const withLint = (keys) => {
      const query = 'baseline { compared @finding { path @filter(op: "has_prefix", value: ["lamp"]) } }';
      const lint = lintFile({
        id: "a_lamp",
        level: "deny",
        query,
        error_template: undefined,
        witness: undefined,
        ...keys,
      });
      return check({ cwd: project({ "lints/a_lamp.yaml": lint }), baseline: "old", current: "new", packs: ["."] });
    };

    test("takes over a built-in lint's findings, with their proofs", async () => {
      expect((await withLint({ takes_over: ["members"] })).packages[0].findings).toMatchObject([
        { lint: "a_lamp", takenFrom: "member_type_widened", level: "deny", witness: { status: "proven" } },
        { lint: "union_grew", takenFrom: "return_type_widened", level: "warn" },
      ]);
    });

    test.each([
      [{ takes_over: ["member_type_wideend"] }, /no lint or group/],
      [{ takes_over: ["union_grew"] }, /no lint or group/],
      [{ takes_over: ["members"], error_template: "x" }, /cannot have "error_template"/],
    ])("is refused with %j", async (keys, message) => {
      await expect(withLint(keys)).rejects.toThrow(message);
    });
  });
});
