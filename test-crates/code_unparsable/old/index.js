export const Rule = () => ({ type: "hr" });
