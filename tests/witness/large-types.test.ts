import { expect, test } from "vitest";
import { findChanges } from "../../src/causes/find-changes.js";
import { emptyProofLog } from "../../src/prove/try-witnesses.js";
import { comparePackages, defaultLints, summary, versions } from "../support/compare-packages.js";

const { withDiff, findings } = comparePackages();
const times = (count, text, between = " ") =>
  Array.from({ length: count }, (_, index) => text.replaceAll("#", index)).join(between);
const found = (text) => findings(versions(`${text}\nexport {};`));

test("a large conditional alias is copied as its author wrote it", async () => {
  const [finding] = await found(`type Wrap<T> = T extends string ? { text: T; all: T[] } : { other: T; all: T[] };
    export type Route<T> = ${times(12, 'T extends "k#" ? Wrap<T> | [T, #] :')} T extends number ? «1¦2» : never;`);

  expect(summary(finding)).toBe("computed_type_changed Route: proven");
  expect(finding.witness.code).toContain('T extends "k11" ? Wrap<T> | [T, 11]');
  expect(finding.witness.code.length).toBeLessThan(1500);
});

test("a flattened intersection with a type parameter, and numeric keys, are written so that they compile", async () => {
  const all = await found(`type Flat<T> = { [K in keyof T]: T[K] } & {};
    declare const texts: { 200: "OK"; 404: "Not Found" };
    export declare function send<T, C extends 200 | 404>(context: Flat<{ text: (typeof texts)[C]; id: «string | number¦string» } & T>): void;`);

  expect(all.map(({ witness }) => witness.status)).toEqual(["proven"]);
});

test("a type parameter is tried only with arguments that its constraint and its use allow", async () => {
  const variationsOf = (parameter, result) =>
    withDiff(versions(`export declare function pick<${parameter}>(from: T): ${result};`), async (diff) => {
      const log = emptyProofLog();
      await findChanges(diff, defaultLints, { log });
      return log.variations / log.witnesses;
    });
  const tested = "T extends «string¦string | never[]&{}&string» ? 1 : 1";
  const free = await variationsOf("T", tested);

  expect(await variationsOf("T extends string", tested)).toBeLessThan(free - 3);
  expect(await variationsOf("T", "«keyof T¦keyof T & keyof NoInfer<T>»")).toBeLessThan(free - 3);
});

test("members that one mapped type computes from changed keys take one proof", async () => {
  const text = `type Name = ${times(30, '"k#"', " | ")};
    export declare function use(all: { [K in Name]?: «string | number¦string» }): void;`;
  await withDiff(versions(`${text} export {};`), async (diff) => {
    const log = emptyProofLog();
    const [finding, ...others] = await findChanges(diff, defaultLints, { log });

    expect([finding.witness.status, finding.alsoAt.length + finding.alsoAtMore, others]).toEqual(["proven", 29, []]);
    expect(log.witnesses).toBe(1);
  });
});

test("a member that many instances of a generic share is one candidate", async () => {
  const text = `interface Attributes<Element> { onLoad?: (element: Element«¦, at: 1») => void; size?: «string | number¦string» }
    export declare function draw(all: { ${times(20, "k#?: Attributes<#>;")} }): void; export {};`;
  await withDiff(versions(text), async (diff) => {
    const log = emptyProofLog();
    const [finding, ...others] = await findChanges(diff, defaultLints, { log, withoutRefuted: true });

    expect([finding.witness.status, finding.alsoAt.length + finding.alsoAtMore, others]).toEqual(["proven", 19, []]);
    expect(log.candidates).toBe(1);
  });
});

test("a shared member is compared again where it has another role", async () => {
  const all = await found(`interface Closing { onclose: ((code: string«¦ | null») => void) | null }
    interface Status extends Closing { id: 1 } interface Socket extends Closing { send(): void }
    export declare function a(): Status; export declare function b(): Socket;`);

  expect(all.map(summary)).toEqual(["callback_parameter_widened b().onclose(code): proven"]);
});

test("a copy is excused for what the compiler would refuse in the declaration itself", async () => {
  const [finding] = await found(`interface Box<T extends string> { held: T }
    export type Wrap<T> = T extends object ? Box<T> : «1¦2»;`);

  expect(summary(finding)).toBe("computed_type_changed Wrap: proven");
  expect(finding.witness.code).toMatch(/\/\/ @ts-ignore.*\ntype OldWrap/);
});

test("a long tuple of another length is shown by its length", async () => {
  const [finding] = await found(`export declare const all: readonly [${times(40, "{ id: # },")} «¦{ id: -1 }»];`);

  expect(summary(finding)).toBe("constant_list_grew all: proven");
  expect(finding.witness.code).toContain("const received: { length: 40 } = pkg.all;");
});

test("methods that each give their own class without some member are not written out in every order", async () => {
  const all =
    await found(`export declare class Query<T> { ${times(16, 'step#<U>(by: U): Omit<Query<U>, "row">;')} row: T }
    export declare function open<T>(kind: T): T extends string ? Omit<Query<T[]>, "row"> : «1¦null»;`);

  expect(all.map(summary)).toEqual(["return_type_widened open(): proven"]);
});

test("a type that comes twice at each of many levels is written out once for each", async () => {
  const levels = Array.from({ length: 18 }, (_, at) => `type Pair${at + 1} = [Pair${at}, Pair${at}];`).join("\n");
  const all = await found(`type Pair0 = [string, number]; ${levels}
    export declare function tree(): Pair18«¦ | null»;`);

  expect(all.map(summary)).toEqual(["return_type_widened tree(): proven"]);
});

test("a default that is too large to write out is copied as its author wrote it", async () => {
  const step = (at) =>
    `export type Step${at + 1}<T, A = Step${at}<[T][T extends 1 ? 0 : never]>> = T extends ${at} ? A : [A];`;
  const [finding] = await found(`export type Step0<T> = T extends string ? 1 : 2;
    ${Array.from({ length: 10 }, (_, at) => step(at)).join("\n")}
    export interface Plan<T, Last = Step10<T>«¦ | null»> { last: Last }
    export declare function plan(): Plan<string>;`);

  expect(summary(finding)).toBe("type_parameter_default_changed Plan<Last>: proven");
  expect(finding.witness.code).toContain("= pkg.Step10<T>;");
});
