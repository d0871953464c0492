/** A compiler started by `start` collects garbage less often, unless the user has a say. It inherits our environment. */
export function withTunedCollector<T>(start: () => T): T {
  const { env } = globalThis.process;
  if (env.GOGC !== undefined) return start();
  env.GOGC = "150";
  try {
    return start();
  } finally {
    delete env.GOGC;
  }
}
