import { closest } from "../suggest.js";
import { UserError } from "../user-error.js";
import type { Lint } from "./lint.js";

/** Looks up what a lint's `takes_over` names: among the lints of its own pack, and failing that the built-in ones. */
export async function withSources(
  lint: Lint,
  own: () => Promise<readonly Lint[]>,
  builtIn: () => Promise<readonly Lint[]>,
): Promise<Lint> {
  if (!("takesOver" in lint.witness)) return lint;
  const namesOf = ({ id, groups, about, witness, requiredUpdate }: Lint): string[] =>
    about === "version" || "takesOver" in witness
      ? []
      : [id, ...(requiredUpdate === lint.requiredUpdate ? groups : [])];
  const sources = new Set<Lint>();
  const [pack, known] = [await own(), [] as Lint[]];
  for (const name of lint.witness.takesOver) {
    const isNamed = (each: Lint): boolean => namesOf(each).includes(name);
    if (!pack.some(isNamed) && known.length === 0) known.push(...(await builtIn()));
    const named = (pack.some(isNamed) ? pack : known).filter(isNamed);
    if (named.length === 0) {
      const near = closest(name, [...pack, ...known].flatMap(namesOf));
      throw new UserError(`"takes_over" names "${name}", which is no lint or group that it can take findings from`, {
        place: { file: lint.file },
        help: near ? `did you mean "${near}"?` : "name a lint that judges a change and has findings of its own",
      });
    }
    for (const each of named) sources.add(each);
  }
  const { level, requiredUpdate } = lint;
  return { ...lint, sources: Array.from(sources, (each) => ({ lint: each, level, requiredUpdate })) };
}
