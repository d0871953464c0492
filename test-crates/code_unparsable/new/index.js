// must-fire: code_unparsable -- the build has left JSX in
export const Rule = () => <hr />;
