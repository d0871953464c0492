// must-not-fire: code_unparsable -- a module may await
export const ready = await true;
