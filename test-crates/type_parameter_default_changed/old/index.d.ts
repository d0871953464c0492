// must-fire: type_parameter_default_changed -- an interface.
export interface Reply<Data = string> {
  data: Data;
}

// must-fire: type_parameter_default_changed -- a function that cannot infer it.
export declare function request<Data = string>(url: string): Data;

// must-not-fire: type_parameter_default_changed -- the same default, written otherwise.
export interface Failure<Code = 404 | 500> {
  code: Code;
}

// must-not-fire: type_parameter_default_changed -- users do not call this one.
export declare function intercept(hook: <Data = string>(data: Data) => Data): void;
