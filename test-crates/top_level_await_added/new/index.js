// must-fire: top_level_await_added
export const port = await Promise.resolve(80);
