// A witness must fail for its own place, and not for a change beside it.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);
const LABELS = 'Record<"en"«¦ | "fr"», string>';

test.for([
  ["a parameter", `export declare function show(text: string«¦ | null», labels: ${LABELS}): void;`, "show(labels).fr"],
  ["a result", `export declare function show(labels: ${LABELS}): { text: string« | null¦» };`, "show(labels).fr"],
  [
    "an option",
    `export declare function show(view: { text: string«¦ | null»; labels: ${LABELS} }): void;`,
    "show(view).labels.fr",
  ],
  [
    "a parameter of an overload",
    `export declare function show(mode: 1, labels: ${LABELS}): void;
    export declare function show(mode: 2, labels: ${LABELS}, text: string«¦ | null»): void;`,
    "show(labels).fr",
  ],
  [
    "a parameter of an overload that only its length picks",
    `export declare function show(id: number): void;
    export declare function show(labels: ${LABELS}, text: string«¦ | null»): void;`,
    "show(labels).fr",
  ],
  [
    "an element of a tuple",
    `export declare function show(pair: [${LABELS}, { text: string«¦ | null» }]): void;`,
    "show(pair)[0].fr",
  ],
  [
    "a constraint",
    `export declare function show<T extends «string¦unknown»>(text: T, labels: ${LABELS}): void;`,
    "show(labels).fr",
  ],
  [
    "a call whose usual type argument does not fit",
    `export declare function show<T extends Partial<T>>(text: string«¦ | null», labels: ${LABELS}, more?: T): void;`,
    "show(labels).fr",
  ],
])("a harmless change to %s is not denied for the growth beside it", async ([, text, path]) => {
  expect(await found(text)).toEqual([`record_key_added ${path}: proven`]);
});

test.for([
  [
    "export declare function move(to: «string¦number», by: { x: 1; «y: 1¦» }): void;",
    ["member_missing move(by).y: proven", "parameter_type_narrowed move(to): proven"],
  ],
  [
    `export declare function move(mode: 1, to: «string¦number»): void;
    export declare function move(mode: 2, to: «string¦number», by: string« | null¦»): void;`,
    ["parameter_type_narrowed move(by): proven", "parameter_type_narrowed move(to): proven"],
  ],
])("a break is not hidden by one before it: %s", async ([text, expected]) => {
  expect(await found(text)).toEqual(expected);
});

test.for([
  `(text: string«¦ | null», labels: ${LABELS}): void`,
  `<T extends «string¦unknown»>(text: T, labels: ${LABELS}): void`,
])("nor is a change to the overload %s", async (signature) => {
  const text = `export declare function show${signature}; export declare function show(id: 1, size: 1): void;`;

  expect(await found(text)).toEqual(["record_key_added show(labels).fr: proven"]);
});
