// must-fire: type_parameter_default_changed -- an interface.
export interface Reply<Data = unknown> {
  data: Data;
}

// must-fire: type_parameter_default_changed -- a function that cannot infer it.
export declare function request<Data = unknown>(url: string): Data;

// must-not-fire: type_parameter_default_changed -- the same default, written otherwise.
export interface Failure<Code = 500 | 404> {
  code: Code;
}

// must-not-fire: type_parameter_default_changed -- users do not call this one.
export declare function intercept(hook: <Data = unknown>(data: Data) => Data): void;
