import { expect, test } from "vitest";
import {
  dropFilter,
  executePrepared,
  listFilters,
  prepareQuery,
  printFilter,
  printType,
} from "../../src/query/index.js";
import { plainAdapter, schema } from "./support/shelter.js";

const prepared = prepareQuery(
  schema,
  `{ Animal { ... on Dog {
    name @output
    age @tag @filter(op: "is_not_null")
    mother @optional { tame @output }
    friend @fold @transform(op: "count") @filter(op: ">", value: ["$zero"]) {
      years: age @output @filter(op: ">", value: ["%age"])
    }
  } } }`,
);
const namesOf = (plan, options = {}) =>
  [...executePrepared(schema, plainAdapter(), plan, { zero: 0 }, options)].map((row) => row.name);

test("a plan gives the types of its outputs and variables", () => {
  const typed = ({ name, type }) => `${name}: ${printType(type)}`;
  expect(prepared.outputs.map(typed)).toEqual(["name: String!", "tame: Boolean", "years: [Int]!"]);
  expect(prepared.variables.map(typed)).toEqual(["zero: Int!"]);
});

test("filters can be listed, and dropped without changing the original", () => {
  const filters = listFilters(prepared);
  expect(filters.map(printFilter)).toEqual(["age is_not_null", "count(friend) > $zero", "age > %age"]);
  expect(namesOf(dropFilter(prepared, filters[1].id))).toEqual(["ada", "bo"]);
  expect(namesOf(prepared)).toEqual(["bo"]);
  expect(() => dropFilter(prepared, 99)).toThrow("no filter 99");
});

test.for([
  ["age", true],
  ["Dog.age", true],
  ["Cat.age", false],
])("with %s as costly, the filter on a dog's age runs last: %s", ([name, isLast]) => {
  const trace = [];
  expect(namesOf(prepared, { trace, costlyProperties: new Set([name]) })).toEqual(["bo"]);
  expect(trace.at(-1).label === "age is_not_null").toBe(isLast);
});

test("a trace counts the rows into and out of each step", () => {
  const trace = [];
  namesOf(prepared, { trace });
  expect(trace.map(({ depth, label, reached, survived }) => [depth, label, reached, survived])).toEqual([
    [0, "Animal", 1, 4],
    [0, "... on Dog", 4, 2],
    [0, "age is_not_null", 2, 2],
    [0, "mother @optional", 2, 2],
    [0, "friend @fold", 2, 4],
    [1, "age > %age", 4, 1],
    [0, "friend @fold", 2, 2],
    [0, "count(friend) > $zero", 2, 1],
  ]);
});
