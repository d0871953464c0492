import type { PackageDiff } from "../../api/diff/package-diff.js";
import { createAdapter } from "../../api/schema/adapter.js";
import { apiSchema } from "../../api/schema/schema.js";
import type { Vertex } from "../../api/schema/vertices.js";
import type { Lint } from "../../lint/lint.js";
import {
  type Adapter,
  executePrepared,
  resolveCoercionWith,
  resolveNeighborsWith,
  resolvePropertyWith,
  subtypesOf,
  type Value,
  type VertexInfo,
} from "../../query/runtime.js";

/**
 * What the adapter has answered about one vertex and those below it, by field. Loading a pair's programs costs a
 * hundred times its queries, and an edited lint mostly asks what some lint has asked before, and selects nothing.
 */
export interface Recording {
  [field: string]: Value | Recording[];
}

/** Of a pair's three comparisons. `null` is for a side that cannot be compared with itself. */
export type Recordings = Record<"change" | "old" | "new", Recording | null>;

/** Without `live` it is a replay. */
interface Recorded {
  answers: Recording;
  live?: Vertex;
}

const NOT_RECORDED = new Error("the recording lacks an answer");

/** Whether the lint's queries give no row. The answers that show it are added to `recording`. */
export function selectsNothing(lint: Lint, diff: PackageDiff, recording: Recording): boolean {
  return diff.guard(() => isEmpty(lint, recorder({ answers: recording, live: diff }, createAdapter(diff))));
}

/** True only where the recordings alone show that the lint gives no row in any comparison. */
export function knownToSelectNothing(lint: Lint, recordings: Recordings): boolean {
  const comparisons = lint.about === "version" ? [recordings.change] : Object.values(recordings);
  try {
    return comparisons.every((answers) => answers === null || isEmpty(lint, recorder({ answers })));
  } catch (error) {
    if (error === NOT_RECORDED) return false;
    throw error;
  }
}

function isEmpty(lint: Lint, adapter: Adapter<Recorded>): boolean {
  // With hints an edge's answer would hold for this query alone.
  return lint.queries.every(({ plan, arguments: args }) => {
    const [row] = executePrepared(apiSchema(), adapter, plan, args, { hints: false });
    return row === undefined;
  });
}

function recorder(root: Recorded, adapter?: Adapter<Vertex>): Adapter<Recorded> {
  const property = ({ answers, live }: Recorded, type: string, name: string, info: VertexInfo): Value => {
    if (!Object.hasOwn(answers, name)) {
      if (!adapter || !live) throw NOT_RECORDED;
      for (const [, value] of adapter.resolveProperty([{ activeVertex: live }], type, name, info))
        answers[name] = value;
    }
    return answers[name] as Value;
  };
  return {
    resolveStartingVertices: () => [root],
    resolveProperty: (contexts, ...question) =>
      resolvePropertyWith(contexts, (vertex) => property(vertex, ...question)),
    resolveCoercion(contexts, type, coerceTo, info) {
      const names = subtypesOf(apiSchema(), coerceTo).map(({ name }) => name);
      return resolveCoercionWith(contexts, (vertex) =>
        names.includes(property(vertex, type, "__typename", info) as string),
      );
    },
    resolveNeighbors(contexts, type, edge, parameters, info) {
      const key = Object.keys(parameters).length === 0 ? edge : edge + JSON.stringify(parameters);
      return resolveNeighborsWith(contexts, ({ answers, live }): Recorded[] => {
        const known = answers[key] as Recording[] | undefined;
        if (!adapter || !live) {
          if (!known) throw NOT_RECORDED;
          return known.map((below) => ({ answers: below }));
        }
        const [result] = adapter.resolveNeighbors([{ activeVertex: live }], type, edge, parameters, info);
        const neighbors = [...(result?.[1] ?? [])].map((next, index) => ({
          answers: known?.[index] ?? {},
          live: next,
        }));
        answers[key] = neighbors.map((next) => next.answers);
        return neighbors;
      });
    },
  };
}
