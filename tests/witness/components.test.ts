import { describe, expect, test } from "vitest";
import { comparePackages, isDenied, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();

/** Each of these offers its props back, as the real ones do. */
const typesIn = (name) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", types: "index.d.ts" },
  [`node_modules/${name}/index.d.ts`]: `
    export interface FC<P> { (props: P): null; defaultProps?: Partial<P>; last?: P }
    export declare class Component<P> { constructor(props: P); readonly props: Readonly<P>; willGet(next: P): void }
    export type ComponentType<P> = FC<P> | (new (props: P) => Component<P>);
    export type ComponentProps<T> = T extends (props: infer P) => unknown ? P : never;
    export type PropsWithChildren<P> = P & { children?: string };
    export type Ref<T> = { readonly current: T | null } | { set(value: T | null): void }["set"] | null;
    export interface MemoExoticComponent<T> { type: T; swap(next: T): void }`,
});

async function denied(text, files = typesIn("react"), from = "react") {
  const pair = versions({ "index.d.ts": `import * as UI from "${from}";\n${text}\nexport {};`, ...files });
  return (await findings(pair)).filter(isDenied).map(summary);
}

const FUNCTION = "export declare const Badge: UI.FC<Props>;";
const CLASS = "export declare class Badge extends UI.Component<Props> {}";

describe.for([
  ["a function component", "export", FUNCTION, typesIn("react")],
  ["a function component whose props are not exported", "", FUNCTION, typesIn("react")],
  ["a component whose framework has no types installed", "export", FUNCTION, {}],
  ["a component with parts", "", "export declare const Badge: UI.FC<Props> & { Dot: 1 };", typesIn("react")],
  ["a component of either kind", "", "export declare const Badge: UI.ComponentType<Props>;", typesIn("react")],
  [
    "a component whose props have a second name",
    "export",
    `${FUNCTION} export type BadgeProps = UI.ComponentProps<typeof Badge>;`,
    typesIn("react"),
  ],
  ["a type of props that nothing mentions", "export", "export declare const theme: UI.FC<{}>;", typesIn("react")],
  ["a class component", "export", CLASS, typesIn("react")],
  ["a class component whose props are not exported", "", CLASS, typesIn("react")],
  [
    "a wrapped component",
    "export",
    "export declare const Badge: UI.MemoExoticComponent<(props: Props) => null>;",
    typesIn("react"),
  ],
])("%s", ([, keyword, component, files]) => {
  test("may make a prop optional, and accept more in one", async () => {
    const props = `${keyword} interface Props { «text¦text?»: string; size: «1¦1 | null» }`;
    expect(await denied(`${props} ${component}`, files)).toEqual([]);
  });

  test("must not require a prop that was optional", async () => {
    const found = await denied(`${keyword} interface Props { «text?¦text»: string } ${component}`, files);
    expect(found).toEqual([expect.stringMatching(/^member_became_required .*text: proven$/)]);
  });
});

test("a component that users write may be handed more props, and not fewer", async () => {
  const mount = "export declare function mount(cell: UI.FC<Props>): void;";

  expect(await denied(`export interface Props { row: 1; «¦column: 1» } ${mount}`)).toEqual([]);
  expect(await denied(`export interface Props { «row¦row?»: 1 } ${mount}`)).toEqual([
    "member_became_optional Props.row: proven",
  ]);
});

test.for(["export", ""])("what a ref is handed may gain a method, and not lose one (%s)", async (keyword) => {
  const field = "export declare const Field: UI.FC<{ ref?: UI.Ref<Handle> }>;";

  expect(await denied(`${keyword} interface Handle { focus(): void; «¦blur(): void» } ${field}`)).toEqual([]);
  expect(await denied(`${keyword} interface Handle { focus(): void; «blur(): void¦» } ${field}`)).toEqual([
    expect.stringMatching(/^member_missing .*blur: proven$/),
  ]);
});

test("a component must not lose its children", async () => {
  expect(await denied("export declare const Badge: UI.FC<«UI.PropsWithChildren<{ id: 1 }>¦{ id: 1 }»>;")).toEqual([
    "member_missing Badge<0>.children: proven",
  ]);
});

test("the props of a class count also where its constructor does not take them", async () => {
  const badge = "export declare class Badge extends UI.Component<Props> { constructor() }";

  expect(await denied(`interface Props { «text?¦text»: string } ${badge}`)).toEqual([
    expect.stringMatching(/^member_became_required .*text: proven$/),
  ]);
});

test("a generic of the same name in another dependency gives its argument back", async () => {
  expect(await denied(`export interface Props { «text¦text?»: string } ${CLASS}`, typesIn("ecs"), "ecs")).toEqual([
    "member_became_optional Props.text: proven",
  ]);
});

describe("a Vue component", () => {
  const vue = {
    "node_modules/vue/package.json": { name: "vue", version: "3.0.0", types: "index.d.ts" },
    "node_modules/vue/index.d.ts": `
      type Needed<O> = { [K in keyof O]: O[K] extends { required: true } ? K : never }[keyof O];
      export type DefineComponent<O, B = {}, D = {}, C = {}, M = {}, Local = {}> = {
        new (): B & { $props: { [K in Needed<O>]: 1 } & { [K in Exclude<keyof O, Needed<O>>]?: 1 } };
        options?: O;
        components?: Local;
      };`,
  };
  const deniedFor = (args) => denied(`export declare const Tab: UI.DefineComponent<${args}>;`, vue, "vue");

  test("may declare a further prop, and drop a component that it uses", async () => {
    expect(await deniedFor("{ id: { default: 1 }; «¦tone: { default: 1 }» }, {}, {}, {}, {}, { «Icon: 1¦» }")).toEqual(
      [],
    );
  });

  test.for([
    ["require a further prop", "{ id: {}; «¦tone: { required: true }» }", "required_member_added Tab<0>.tone: proven"],
    ["lose a prop", "{ id: {}; «tone: {}¦» }", "member_missing Tab<0>.tone: proven"],
    ["lose what it exposes", "{}, { open: 1; «shut: 1¦» }", "member_missing Tab<1>.shut: proven"],
  ])("must not %s", async ([, args, expected]) => {
    expect(await deniedFor(args)).toEqual([expected]);
  });
});
