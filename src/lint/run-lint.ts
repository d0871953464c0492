import { MARKER } from "../api/codegen/snippets.js";
import { causesOf, declarationCauses } from "../api/diff/cause.js";
import type { PackageDiff } from "../api/diff/package-diff.js";
import { inBaseline } from "../api/diff/pairing/counterpart.js";
import type { Place } from "../api/model/place.js";
import { createAdapter } from "../api/schema/adapter.js";
import { placesById } from "../api/schema/resolvers/packages.js";
import { apiSchema } from "../api/schema/schema.js";
import type { Condition } from "../compiler/consumer-project.js";
import { edgesFrom, finalType } from "../query/plan/plan.js";
import {
  executePrepared,
  findField,
  findType,
  listFilters,
  type Output,
  type PreparedQuery,
  type Row,
} from "../query/runtime.js";
import { keep } from "../remember.js";
import { UserError } from "../user-error.js";
import type { Candidate } from "./candidate.js";
import { fitMessage } from "./fit-message.js";
import { lazyRows } from "./lazy-rows.js";
import type { Lint, LintQuery, Source, WitnessRecipe } from "./lint.js";
import type { Location } from "./location.js";
import { renderTemplate } from "./templates.js";
import { withoutOld } from "./without-old.js";

/** What the runner needs, and reads from the vertex that gives a contract's output, so that no lint has to ask. */
const IMPLIED = [
  { name: "(condition)", beside: "specifier", property: "condition" },
  { name: "(place)", beside: "path", property: "id" },
  { name: "(node options)", beside: "specifier", property: "node_options" },
  { name: "(cause)", beside: "path", property: "cause" },
  { name: "(side)", beside: "span_filename", property: "side" },
];

const LISTING_ONCE = ["surface", "added", "removed"];

export function runLint(lint: Lint, diff: PackageDiff): Candidate[] {
  return diff.guard(() => {
    const offered = lint.sources?.flatMap((source) => runLint(source.lint, diff));
    if (offered) return takeOver(lint, offered, diff);
    const found = candidatesOf(lint, lint.queries, diff);
    if (lint.about !== "version" || lint.findings !== "new" || found.length === 0) return found;
    return withoutOld(found, candidatesOf(lint, lint.queries.map(onBaseline), diff));
  });
}

/** Runs lints together, so that what one of them takes over is no longer another's. */
export function runLints(lints: readonly Lint[], diff: PackageDiff): Candidate[] {
  const running = new Map(lints.filter(({ sources }) => !sources).map((lint) => [lint.id, lint]));
  // A lint that is off still has to run for those that take over its findings.
  const silent = new Map(
    lints
      .flatMap(({ sources = [] }) => sources)
      .flatMap(({ lint, level }) => (level === "allow" || running.has(lint.id) ? [] : [[lint.id, lint] as const])),
  );
  const all = [...running.values(), ...silent.values()];
  // Another thread may still be reading the code.
  const early = new Map(all.filter((lint) => !comparesCode(lint)).map((lint) => [lint, runLint(lint, diff)]));
  const found = all.flatMap((lint) => early.get(lint) ?? runLint(lint, diff));
  for (const lint of lints) if (lint.sources) diff.guard(() => takeOver(lint, found, diff));
  return found.filter(({ lint, takenFrom, level }) => (takenFrom ? level !== "allow" : running.has(lint)));
}

/** Whether it asks what has changed in the JavaScript. */
export function comparesCode(lint: Lint): boolean {
  return asksPackageFor(lint, "compared_runtime_entry");
}

/** Whether it asks what the declarations newly need of a project. */
export function comparesNeeds(lint: Lint): boolean {
  return asksPackageFor(lint, "new_compiler_need");
}

function asksPackageFor({ queries }: Lint, edge: string): boolean {
  return queries.some(({ plan }) => plan.start.to.edges.some(({ to }) => to.edges.some(({ name }) => name === edge)));
}

/** Makes the candidates at the places that the lint selects its own, and returns those. */
function takeOver(lint: Lint, found: readonly Candidate[], diff: PackageDiff): Candidate[] {
  const sources = new Map(lint.sources?.map((source) => [source.lint.id, source]));
  const placeOf = ({ place }: Candidate): Place | null => place && inBaseline(place);
  const offered = found.filter((candidate) => candidate.place && sources.has(candidate.lint));
  if (offered.length === 0) return [];
  const places = new Set(offered.map(placeOf));
  const selected = new Set(
    candidatesOf(lint, lint.queries, diff, (place) => places.has(inBaseline(place))).map(placeOf),
  );
  return offered
    .filter((candidate) => selected.has(placeOf(candidate)))
    .map((candidate) => {
      const { level, requiredUpdate } = sources.get(candidate.lint) as Source;
      return Object.assign(candidate, { lint: lint.id, takenFrom: candidate.lint, level, requiredUpdate });
    });
}

/** With `among`, rows about other places may be left out. */
function candidatesOf(
  lint: Lint,
  queries: readonly LintQuery[],
  diff: PackageDiff,
  among?: (place: Place) => boolean,
): Candidate[] {
  // What only another of the queries outputs is null.
  const absent = queries.length > 1 ? queries.flatMap(({ plan }) => plan.outputs.map(({ name }) => name)) : [];
  return queries.flatMap((query) => {
    if (findsNothing(query.plan, diff)) return [];
    return Array.from(lazyRows(withImpliedOutputs(query.plan), query.arguments, diff, among), (row) => {
      for (const name of absent) if (!Object.hasOwn(row, name)) row[name] = null;
      return candidateOf(lint, query, row, diff);
    });
  });
}

function onBaseline({ plan, ...query }: LintQuery): LintQuery {
  const { start } = plan;
  const edges = start.to.edges.map((edge) => (edge.name === "current" ? { ...edge, name: "baseline" } : edge));
  return { ...query, plan: { ...plan, start: { ...start, to: { ...start.to, edges } } } };
}

function candidateOf(lint: Lint, { plan }: LintQuery, row: Row, diff: PackageDiff): Candidate {
  const place = placesById(diff).get(row["(place)"] as number) ?? null;
  const causes = !place ? [] : lint.about === "version" ? declarationCauses([place]) : causesOf(place);
  return {
    lint: lint.id,
    about: lint.about,
    level: lint.level,
    requiredUpdate: lint.requiredUpdate,
    conditionCount: listFilters(plan).length,
    entry: String(row.specifier),
    condition: (row["(condition)"] ?? null) as Condition | null,
    nodeOptions: row["(node options)"] as string[] | undefined,
    recipe: "template" in lint.witness ? lint.witness : undefined,
    isListedOnce: edgesFrom(plan.start).some(({ name }) => LISTING_ONCE.includes(name)),
    path: String(row.path),
    place,
    depth: place?.depth ?? 0,
    // What is no place, such as a fact of loading, names its own cause.
    causes: row["(cause)"] ? [String(row["(cause)"])] : causes.map(({ kind, key }) => `${kind} ${key}`),
    get message(): string {
      return keep(this, "message", fitMessage(withoutMarkers(render(lint, lint.errorTemplate, row)).trim()));
    },
    get location(): Location {
      return keep(this, "location", locationOf(row));
    },
    get witness(): Candidate["witness"] {
      return keep(this, "witness", "template" in lint.witness ? renderWitness(lint, lint.witness, row, diff) : null);
    },
  };
}

/** Most lints ask for one kind of compared place, and most releases have none of most kinds. */
function findsNothing(query: PreparedQuery, diff: PackageDiff): boolean {
  return query.start.to.edges.some(({ name: side, traversal, to }) =>
    to.edges.some((edge) => {
      if (traversal.kind !== "required" || edge.name !== "compared" || edge.traversal.kind !== "required") return false;
      const wanted = findType(apiSchema(), finalType(edge.to));
      return wanted?.kind === "type" && !diff.comparison.typeNames[side as Location["side"]].has(wanted.name);
    }),
  );
}

function withImpliedOutputs(query: PreparedQuery): PreparedQuery {
  const vertices = edgesFrom(query.start).map(({ to }) => to);
  const implied = IMPLIED.flatMap(({ name, beside, property }): Output[] => {
    const output = query.outputs.find((each) => each.name === beside);
    const vertex = vertices.find(({ id }) => id === output?.source.vertex);
    const type = vertex && findType(apiSchema(), finalType(vertex));
    if (!output || !type || !findField(type, property)) return [];
    return [{ ...output, name, source: { kind: "property", vertex: output.source.vertex, property } }];
  });
  return { ...query, outputs: [...query.outputs, ...implied] };
}

function locationOf(row: Row): Location {
  const number = (name: string): number => Number(row[name] ?? 1);
  return {
    side: row["(side)"] === "current" ? "current" : "baseline",
    file: String(row.span_filename ?? "package.json"),
    line: number("span_begin_line"),
    column: number("span_begin_column"),
    endLine: number("span_end_line"),
    endColumn: number("span_end_column"),
  };
}

function renderWitness(lint: Lint, recipe: WitnessRecipe, row: Row, diff: PackageDiff): Candidate["witness"] {
  let values = row;
  if (recipe.preparedQuery) {
    const args = Object.entries(recipe.arguments).map(([name, value]) => [
      name,
      typeof value === "object" && value !== null && "inherit" in value ? (row[value.inherit] ?? null) : value,
    ]);
    const [only, second] = executePrepared(
      apiSchema(),
      createAdapter(diff),
      recipe.preparedQuery,
      Object.fromEntries(args),
    );
    if (!only || second)
      return { hint: "", failure: `the witness query must give one row, and gave ${only ? "more" : "none"}` };
    values = { ...row, ...only };
  }
  const code = render(lint, recipe.template, values);
  // Node cannot show all that a bundler meets, so a template for it may leave a row without a witness.
  if (recipe.prover === "node" && code.replace("// use", "").trim() === "") return null;
  return {
    get hint(): string {
      return keep(this, "hint", withoutMarkers(render(lint, recipe.hintTemplate, values)).trim());
    },
    code,
  };
}

function render(lint: Lint, template: string, values: Row): string {
  try {
    return renderTemplate(template, values);
  } catch (error) {
    throw new UserError(`a template cannot be rendered: ${(error as Error).message}`, {
      place: { file: lint.file },
      help: "use only the names that the queries output",
    });
  }
}

function withoutMarkers(text: string): string {
  return text.replace(MARKER, "$1");
}
