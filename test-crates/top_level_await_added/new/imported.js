// must-not-fire: top_level_await_added -- `require` never led here
export const port = await Promise.resolve(80);
