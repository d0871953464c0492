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

/** One for each condition that these manifests name, and that does not hold in Node as it is. */
export function otherEnvironments(manifests: readonly Manifest[]): Environment[] {
  const named = new Set(manifests.flatMap(({ exports, imports }) => conditionsIn([exports, imports])));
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
