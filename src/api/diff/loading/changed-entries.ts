import { lazy } from "../../../remember.js";
import type { Package } from "../../model/place.js";
import type { Environment } from "../../runtime/environments.js";
import { type Limit, type Versions, versionsOf } from "../versions.js";
import { codePairOf } from "./code-of.js";
import { entryAt, environmentsOf, otherEntryOf, type RuntimeEntry } from "./runtime-entries.js";
import { type Scout, startScout } from "./start-scout.js";
import { type Survey, surveyCode, unreadIn } from "./survey.js";

/** In characters of declarations. The walk over fewer is too short to make up for the start of a thread. */
const WORTH_A_THREAD = 100_000;

const stateOf = lazy((_: Versions): { scout?: Scout; survey?: Survey } => ({}));

/** Has another thread read the JavaScript while this one works on the types. The result ends that thread. */
export function surveyAhead(versions: Versions): () => void {
  const size = versions.baseline.version.loaded.files.own.reduce((sum, { text }) => sum + text.length, 0);
  const scout = size > WORTH_A_THREAD ? startScout(codePairOf(versions).input) : undefined;
  stateOf(versions).scout = scout;
  return () => scout?.stop();
}

/** The entry points that lead elsewhere or to other code than in the other version, or that have lost something. */
export const comparedEntriesOf = lazy(({ version }: Package): RuntimeEntry[] => {
  const entries = comparedOfBaseline(versionsOf(version));
  return version.side === "baseline" ? entries : entries.map(otherEntryOf);
});

const comparedOfBaseline = lazy((versions: Versions): RuntimeEntry[] => {
  const [pair, state] = [codePairOf(versions), stateOf(versions)];
  state.survey = state.scout?.result() ?? surveyCode(pair);
  return state.survey.compared.map(({ offered, condition, environment, cleared }) => {
    const named = environmentsOf(pair).find(({ name }) => name === environment) as Environment;
    return { ...entryAt(pair.baseline, offered, condition, named), cleared };
  });
});

/** The files of the current version that had to be read, and could not be. */
export function unreadFilesOf(versions: Versions): Limit[] {
  const unread = new Map([...(stateOf(versions).survey?.unread ?? []), ...unreadIn(codePairOf(versions).current.code)]);
  return Array.from(unread, ([path, why]) => ({
    kind: "unread-code",
    entry: versions.current.version.loaded.importName,
    path,
    message: `what it loads and exports was not compared, since it could not be parsed: ${why}`,
  }));
}
