// In `Call & { user: User }`, a member of the exported `Call` is declared once more, and is no longer the base's alone.
import { expect, test } from "vitest";
import { comparePackages, isDenied, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const denied = async (text) => (await findings(versions(`${text}\nexport {};`))).filter(isDenied);

const CALL = "export interface Call { id: 1; user?: unknown; note?: string; on(event: 1): void }";
const [GIVES, TAKES] = [
  (type) => `export declare function f(): ${type};`,
  (type) => `export declare function f(call: ${type}): void;`,
];

test.for([
  [GIVES("Call & { user: «string¦string | null» }"), "member_type_widened f().user"],
  [GIVES("Call & { «user: string¦» }"), "member_became_optional f().user"],
  [GIVES("Call & { on(event: «2 | 3¦2»): void }"), "parameter_type_narrowed f().on(event)"],
  [GIVES("Error & { code: 1; «cause: string¦» }"), "member_became_optional f().cause"],
  [GIVES('Call & Required<Pick<Call, "id"« | "note"¦»>>'), "member_became_optional f().note"],
  [TAKES('Call & Required<Pick<Call, "id"«¦ | "user"»>>'), "member_became_required f(call).user"],
  [
    `export interface Signed { user: unknown } ${TAKES("Call«¦ & Signed» & { at?: 1 }")}`,
    "member_became_required f(call).user",
  ],
  [TAKES("Call & { user?: «string | number¦string» }"), "member_type_narrowed f(call).user"],
  [TAKES("Call & { at?: 1; «¦user: unknown» }"), "member_became_required f(call).user"],
])("it is compared in `%s`", async ([text, finding]) => {
  expect((await denied(`${CALL} ${text}`)).map(summary)).toEqual([`${finding}: proven`]);
});

test("each is a finding of its own, at its own line", async () => {
  const found = await denied(`${CALL}
    export declare function f(): Call & { user: «string¦string | null» };
    export declare function g(): Call & { user: «number¦number | null» };`);

  expect(found.map(({ path, location }) => [path, location.line])).toEqual([
    ["f().user", 2],
    ["g().user", 3],
  ]);
});

test("a member that a dropped base had narrowed goes with that base", async () => {
  const found = await denied(`${CALL} export interface Noted { note: string } ${GIVES("Call« & Noted¦» & { at: 1 }")}`);

  expect(found.map(summary)).toEqual(["base_type_dropped f(): proven"]);
});

test("a change in the base is still the base's", async () => {
  const call = "export interface Call { id: «1¦1 | null» }";

  expect((await denied(`${call} ${GIVES("Call & { id: unknown }")}`)).map(summary)).toEqual([
    "member_type_widened Call.id: proven",
  ]);
});
