import type { AnyNode } from "acorn";
import { lazy } from "../../remember.js";
import { builtInFeatures } from "./built-ins.js";
import type { Spot } from "./export-lists.js";
import { type Link, type Module, runsAtLoad } from "./module-graph.js";
import {
  ES_MODULES,
  type NodeFeature,
  SYNTAX_DETECTION,
  SYNTAX_FEATURES,
  type SyntaxFeature,
  TOP_LEVEL_AWAIT,
} from "./node-features.js";
import { childrenOf, isFunction } from "./syntax-tree.js";

/** A place where a file needs something that not every Node has. */
export interface Need extends Spot {
  kind: "syntax" | "builtin";
  feature: NodeFeature;
  /** The built-in module, as it is written. */
  specifier?: string;
}

/** Which needs are wanted. Each test spares parsing the files that fail it. */
export interface NeedFilter {
  counts(feature: NodeFeature): boolean;
  isFreshLink?(link: Link): boolean;
  isFreshHint?(module: Module, hint: RegExp): boolean;
}

const ALL_SYNTAX = [...SYNTAX_FEATURES, TOP_LEVEL_AWAIT];

export function needsOf(module: Module, { counts, isFreshLink, isFreshHint }: NeedFilter): Need[] {
  const { script, format, file, graph } = module;
  if (!script || format === "other") return [];
  const builtIns = module.links
    .filter((link) => link.resolution.kind === "builtin" && isFreshLink?.(link) !== false)
    .flatMap((link) => {
      const { start, end, specifier } = link.request;
      const features = builtInFeatures(link.request).filter((feature) => counts(feature) && runsAtLoad(link));
      return features.map((feature): Need => ({ kind: "builtin", feature, specifier, module, start, end }));
    });
  const mayHave = (feature: SyntaxFeature): boolean =>
    (feature !== TOP_LEVEL_AWAIT || format === "module") &&
    (isFreshHint ? isFreshHint(module, feature.hint) : script.text.search(feature.hint) >= 0) &&
    (feature !== TOP_LEVEL_AWAIT || !script.compiles(format));
  const syntax = ALL_SYNTAX.filter((feature) => counts(feature) && mayHave(feature)).flatMap((feature): Need[] => {
    const node = firstUses(module).get(feature);
    return node ? [{ kind: "syntax", feature, module, start: node.start, end: node.end }] : [];
  });
  const ofFormat =
    format === "module" ? [graph.code.layout.formatOf(file) === "module" ? ES_MODULES : SYNTAX_DETECTION] : [];
  return [
    ...ofFormat.filter(counts).map((feature): Need => ({ kind: "syntax", feature, module, start: 0, end: 1 })),
    ...builtIns,
    ...syntax,
  ];
}

/** Node parses a whole file, so syntax counts in a function that is never called too. */
const firstUses = lazy(({ script, format }: Module): Map<SyntaxFeature, AnyNode> => {
  const found = new Map<SyntaxFeature, AnyNode>();
  const tree = format === "other" ? undefined : script?.parsed(format).tree;
  const features = ALL_SYNTAX.filter(({ hint }) => (script?.text.search(hint) ?? -1) >= 0);
  const open: [AnyNode, boolean][] = tree ? [[tree, false]] : [];
  for (let next = open.pop(); next; next = open.pop()) {
    const [node, inFunction] = next;
    for (const feature of features) if (!found.has(feature) && feature.isAt(node, inFunction)) found.set(feature, node);
    for (const child of childrenOf(node).reverse()) open.push([child, inFunction || isFunction(node)]);
  }
  return found;
});
