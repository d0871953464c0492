// must-not-fire: top_level_await_added -- it is in a function
export const port = async () => await Promise.resolve(80);
