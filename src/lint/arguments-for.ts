import type { Arguments, PreparedQuery, Variable } from "../query/runtime.js";

/**
 * One query's part of the arguments that several share. `all` are the variables of them all. An argument that none
 * takes is left in, so that checking reports it.
 */
export function argumentsFor(plan: PreparedQuery, all: readonly Variable[], args: Arguments): Arguments {
  const has = (variables: readonly Variable[], name: string): boolean => variables.some((each) => each.name === name);
  return Object.fromEntries(Object.entries(args).filter(([name]) => has(plan.variables, name) || !has(all, name)));
}
