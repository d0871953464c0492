import type { Manifest } from "../../packages/package-on-disk.js";
import { NODE_CONDITIONS, OLDER_NODE_CONDITIONS } from "../program/entries/runtime-target.js";

/** One kind of user, by the conditions of `exports` and `imports` that hold for them. */
export interface Environment {
  /** `node`, or the condition that sets it apart from that. */
  readonly name: string;
  /** Beside `import` or `require`. */
  readonly conditions: readonly string[];
  /** The flags that come nearest to it. No flag takes the condition `node` away. */
  readonly nodeOptions: readonly string[];
  /** Whether a bundler reads the code, which adds extensions and takes either format anywhere. */
  readonly isBundled: boolean;
}

export const NODE: Environment = { name: "node", conditions: NODE_CONDITIONS, nodeOptions: [], isBundled: false };

/** Before 20.19, and from 21 to 22.11. */
export const OLDER_NODE: Environment = {
  name: "node without module-sync",
  conditions: OLDER_NODE_CONDITIONS,
  nodeOptions: ["--no-experimental-require-module"],
  isBundled: false,
};

const WITHOUT_NODE = /^(browser|module|react-native|worker|workerd|edge-light|fastly|netlify|svelte|solid)$/;
const NO_ENVIRONMENT = /^([.#]|(import|require|default|node|node-addons|typings|types(@.*)?)$)/;

/** Without `exports`, bundlers read these fields of the manifest in place of `main`. */
const BUNDLER_FIELDS = ["module", "browser"];

/** What the manifest's field of that name points at, if the environment is named after one. */
export function fieldFor({ name }: Pick<Environment, "name">, manifest: Manifest): string | undefined {
  const value = BUNDLER_FIELDS.includes(name) && (manifest.exports ?? null) === null && manifest[name];
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** One for each condition or field that these manifests name, and that does not hold in Node as it is. */
export function otherEnvironments(manifests: readonly Manifest[]): Environment[] {
  const named = new Set([
    ...manifests.flatMap(({ exports, imports }) => conditionsIn([exports, imports])),
    ...BUNDLER_FIELDS.filter((name) => manifests.some((manifest) => fieldFor({ name }, manifest))),
  ]);
  return [...named].sort().map((name) => {
    if (name === "module-sync") return OLDER_NODE;
    const conditions = [name, ...(WITHOUT_NODE.test(name) ? [] : NODE_CONDITIONS)];
    return { name, conditions, nodeOptions: [`--conditions=${name}`], isBundled: true };
  });
}

export function conditionsIn(map: unknown): string[] {
  const [values, found] = [[map], new Set<string>()];
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    for (const [key, inner] of Object.entries(value)) {
      if (!Array.isArray(value) && key !== "" && !NO_ENVIRONMENT.test(key)) found.add(key);
      // All below `types` is the compiler's.
      if (!/^typ(es|ings)\b/.test(key)) values.push(inner);
    }
  }
  return [...found];
}

/** Those that hold in Node under the environment's flags. */
export function conditionsInNode({ name, conditions, isBundled }: Environment): readonly string[] {
  return isBundled ? [name, ...NODE_CONDITIONS] : conditions;
}
