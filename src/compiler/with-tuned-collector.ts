/** A compiler started by `start` collects garbage sooner, on a core that is otherwise idle, unless the user has a say. */
export function withTunedCollector<T>(start: () => T): T {
  const { env } = globalThis.process;
  if (env.GOGC !== undefined) return start();
  // It inherits our environment.
  env.GOGC = "65";
  try {
    return start();
  } finally {
    delete env.GOGC;
  }
}
