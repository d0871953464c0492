import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  executePrepared,
  executeQuery,
  parseSchema,
  prepareQuery,
  QueryError,
  SchemaError,
} from "../../src/query/index.js";
import { batchingAdapter, pruningAdapter, readingAhead } from "./support/adapters.js";
import { randomAnimals, randomQuery } from "./support/random-query.js";
import { referenceRows } from "./support/reference-rows.js";
import { plainAdapter, SDL, schema } from "./support/shelter.js";

// QUERY_RUNS=50000 searches further.
const SETTINGS = { seed: 20_251, numRuns: Number(process.env.QUERY_RUNS ?? 500) };

/** Asserts that `run` gives the reference's rows, on queries of which a fair share have rows at all. */
function expectReferenceRows(run) {
  let withRows = 0;
  const size = fc.constantFrom(1, 2, 3, 7, Number.POSITIVE_INFINITY);
  fc.assert(
    fc.property(randomAnimals, randomQuery, size, fc.boolean(), (animals, query, size, backwards) => {
      const expected = referenceRows(animals, query);
      if (expected.length > 0) withRows++;
      const rows = (adapter, options) => executeQuery(schema, adapter, query.text, query.args, options);
      expect([...run({ rows, animals, query, size, backwards })]).toEqual(expected);
    }),
    SETTINGS,
  );
  expect(withRows).toBeGreaterThan(SETTINGS.numRuns / 4);
}

describe("a random query gives the rows of a naive evaluator", () => {
  test("with hints ignored and early exit off", () => {
    expectReferenceRows(({ rows, animals }) => rows(plainAdapter(animals), { earlyExit: false }));
  });

  test("with early exit on", () => {
    expectReferenceRows(({ rows, animals }) => rows(plainAdapter(animals)));
  });

  test("with any of its properties filtered last", () => {
    const names = [...new Set(schema.types.flatMap(({ fields }) => fields.map(({ name }) => name)))];
    expectReferenceRows(({ rows, animals, backwards }) => {
      const costlyProperties = new Set(names.filter((_, index) => backwards || index % 2 === 0));
      return rows(
        pruningAdapter(animals, () => {}),
        { costlyProperties },
      );
    });
  });

  test("with every hint used", () => {
    let pruned = 0;
    expectReferenceRows(({ rows, animals }) => rows(pruningAdapter(animals, () => pruned++)));
    expect(pruned).toBeGreaterThan(SETTINGS.numRuns);
  });

  test("with hints turned off, which leaves nothing to prune", () => {
    let pruned = 0;
    expectReferenceRows(({ rows, animals }) =>
      rows(
        pruningAdapter(animals, () => pruned++),
        { hints: false },
      ),
    );
    expect(pruned).toBe(0);
  });

  test("at any batch size", () => {
    expectReferenceRows(({ rows, animals, size }) => rows(batchingAdapter(animals, size)));
  });

  test("when neighbours are pruned late or out of order", () => {
    expectReferenceRows(({ rows, animals, size, backwards }) =>
      rows(readingAhead(pruningAdapter(animals), size, backwards)),
    );
  });

  test("when traced, from a plan and a schema that went through JSON", () => {
    const stored = (data) => JSON.parse(JSON.stringify(data));
    const storedSchema = stored(schema);
    expectReferenceRows(({ animals, query: { text, args } }) =>
      executePrepared(storedSchema, plainAdapter(animals), stored(prepareQuery(schema, text)), args, { trace: [] }),
    );
  });
});

describe("bad text gives the engine's own error", () => {
  const tokensOf = (text) => text.match(/"[^"]*"|\w+|\.\.\.|\S/g);
  const junk = [
    "{",
    "}",
    "[",
    "]",
    "(",
    ")",
    "...",
    "on",
    "@",
    "!",
    "$",
    '"',
    "null",
    "1e999",
    "__proto__",
    "__typename",
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(2)), { minLength: 1, maxLength: 3 });

  /** Removes, replaces or inserts a few tokens. */
  function spoil(text, changes) {
    const tokens = tokensOf(text);
    const supply = [...tokens, ...junk];
    for (const [at, from, how] of changes) {
      tokens.splice(at % tokens.length, how === 2 ? 0 : 1, ...(how === 0 ? [] : [supply[from % supply.length]]));
    }
    return tokens.join(" ");
  }

  function isRefused(run, ErrorClass) {
    try {
      run();
      return false;
    } catch (error) {
      if (!(error instanceof ErrorClass)) throw error;
      expect(error.message).toMatch(/^[1-9]\d*:[1-9]\d*: \S/);
      return true;
    }
  }
  const refusesQuery = (text, args) =>
    isRefused(() => [...executeQuery(schema, plainAdapter(), text, args)], QueryError);

  test("random characters", () => {
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...junk, " ") }));
    fc.assert(
      fc.property(text, (query) => refusesQuery(query, {})),
      SETTINGS,
    );
  });

  test("a truncated query", () => {
    fc.assert(
      fc.property(randomQuery, fc.nat(), ({ text, args }, end) => refusesQuery(text.slice(0, end % text.length), args)),
      SETTINGS,
    );
  });

  test("a query with tokens changed", () => {
    let refused = 0;
    fc.assert(
      fc.property(randomQuery, edits, ({ text, args }, changes) => {
        if (refusesQuery(spoil(text, changes), args)) refused++;
      }),
      SETTINGS,
    );
    expect(refused).toBeGreaterThan(SETTINGS.numRuns / 2);
  });

  test("a schema with tokens changed", () => {
    let refused = 0;
    fc.assert(
      fc.property(edits, (changes) => {
        if (isRefused(() => parseSchema(spoil(SDL, changes)), SchemaError)) refused++;
      }),
      SETTINGS,
    );
    expect(refused).toBeGreaterThan(SETTINGS.numRuns / 2);
  });
});
