import { expect, test } from "vitest";
import { pairFiles, samplePack } from "./support/sample-pack.js";

const side = (limit, more) => `type Json = string | Json[];
interface Options {
  /** @default ${limit} */
  limit?: number;
  data: Json;
  next: Options;
}
export function get(options: Options${more}): void {}
export function kept(): void {}
`;
const sample = () => samplePack(pairFiles("change", side(1, ""), side(2, ", fresh?: boolean")));
const places = async (...args) => sample().cli(["places", "--pair", "change", ...args]);

test("without a path it lists each entry point's exports once, and marks what is compared", async () => {
  const { stdout } = await places();

  expect(stdout.match(/^ *(entry_point|item): .*/gm)).toEqual([
    expect.stringMatching(/^entry_point: EntryPoint \. /),
    "  item: Function get  index.d.ts:8:1  (compared)",
    "  item: Function kept  index.d.ts:9:1",
  ]);
});

test("under a path it shows edges, types and both versions' fields, and ends on recursive types", async () => {
  const { stdout, exitCode } = await places("get");

  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^ +member: Member get\(options\)\.limit {2}index\.d\.ts:4:5$/m);
  expect(stdout).toContain('name="default"  text="1" -> "2"');
  expect(stdout).toMatch(/parameter: Parameter get\(fresh\) .*\(only in current, compared\)/);
  expect(stdout).toContain("… as above");
  expect(stdout).not.toMatch(/kept|readonly=false|writing=/);
});

test("--all adds blank fields and code, --depth cuts and says so, and JSON has the same tree", async () => {
  const { stdout } = await places("get(options).limit", "--all", "--depth", "0");
  expect(stdout).toMatch(/readonly=false.*more below/s);
  expect(stdout).toContain("writing=");

  const [tree] = JSON.parse((await places("version", "--format", "json")).stdout);
  expect(tree).toMatchObject({
    edge: "manifest_field",
    current: { type: "ManifestField", fields: { value: "1.0.0" } },
  });
});

test.each([
  [["get(option)"], 'neither version has a place at "get(option)"', 'did you mean "get(options)"?'],
  [["--entry", "./none"], 'neither version has the entry point "./none"', "pkg"],
  [["--depth", "deep"], '"deep" is no depth', "--depth 3"],
])("%j is refused with a way out", async (args, cause, help) => {
  const { stderr, exitCode } = await places(...args);

  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr.split("help:")[1]).toContain(help);
});
