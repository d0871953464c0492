// The releases that the benchmark times, each as a package and two of its versions.

/** Small releases, also timed with another tool. */
export const PAIRS = [
  ["p-limit", "6.1.0", "6.2.0"],
  ["zod", "3.24.1", "3.24.2"],
  ["kysely", "0.27.5", "0.27.6"],
  ["axios", "1.2.2", "1.2.3"],
  ["rxjs", "7.5.7", "7.8.1"],
  ["typescript", "5.8.3", "5.9.3"],
];

/** Minor releases of busy packages, in which many declarations change. */
export const ORDINARY_PAIRS = [
  ["fastify", "5.2.2", "5.3.0"],
  ["mongodb", "6.13.1", "6.14.0"],
  ["rollup", "4.39.0", "4.40.0"],
  ["undici", "7.7.0", "7.8.0"],
  ["xstate", "5.19.4", "5.20.0"],
  ["@sentry/core", "9.10.1", "9.11.0"],
  ["preact", "10.25.4", "10.26.0"],
];

/** Very large or deeply generic APIs. */
export const STRESS_PAIRS = [
  ["effect", "3.16.0", "3.17.0"],
  ["type-fest", "4.40.0", "4.41.0"],
  ["@types/node", "22.14.0", "22.15.0"],
  ["@aws-sdk/client-s3", "3.800.0", "3.850.0"],
  ["vue", "3.4.38", "3.5.0"],
  ["drizzle-orm", "0.40.1", "0.41.0"],
  ["@trpc/server", "11.0.4", "11.1.0"],
];
