import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { watch } from "chokidar";
import { type Pack, shownPath } from "../pack/pack.js";

/** An editor's save, or a checkout, is several events. */
const SETTLE_MS = 120;
const WATCHED = /^(lints|test-crates|test-outputs|witnesses)(\/[^./][^/]*)*$/;

/** Yields at once, and then after each burst of changes to the pack, with the files that changed. It never ends. */
export async function* watchPack(pack: Pack): AsyncGenerator<string[]> {
  // The root is watched, since any of the four folders may not exist yet.
  const watcher = watch(pack.root, {
    ignoreInitial: true,
    ignored: (file) => shownPath(pack, file) !== "" && !WATCHED.test(shownPath(pack, file)),
  });
  const changed = new Set<string>();
  watcher.on("all", (_event, file) => changed.add(shownPath(pack, file)));
  try {
    await once(watcher, "ready");
    for (;;) {
      const files = [...changed].sort();
      changed.clear();
      yield files;
      if (changed.size === 0) await once(watcher, "all");
      await setTimeout(SETTLE_MS);
    }
  } finally {
    await watcher.close();
  }
}
