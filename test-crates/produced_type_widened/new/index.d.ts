// must-fire: produced_type_widened -- a union gains a literal.
export type Verdict = "pass" | "fail" | "skip";
export declare function verdict(): Verdict;

// must-fire: produced_type_widened -- a union gains a variant.
export type Step = { kind: "start" } | { kind: "end"; code: number } | { kind: "retry" };
export declare function onStep(listener: (step: Step) => void): void;

// must-not-fire: produced_type_widened -- users only pass this one.
export type Verbosity = "quiet" | "loud" | "debug";
export declare function setVerbosity(verbosity: Verbosity): void;

// must-not-fire: produced_type_widened -- it only lists the keys of an option.
export type Phase = "build" | "test" | "deploy";
export declare function setTimeouts(timeouts: Partial<Record<Phase, number>>): void;

// must-not-fire: produced_type_widened -- only a function that is not public returns it.
export type Reporter = "dots" | "tree" | "json";
export declare function setReporter(reporter: Reporter): void;
/** @internal */
export declare function currentReporter(): Reporter;
