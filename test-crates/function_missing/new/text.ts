// must-not-fire: function_missing -- it moves to another file, and is still exported.
export function slugify(title: string): string {
  return title.toLowerCase().replaceAll(" ", "-");
}
