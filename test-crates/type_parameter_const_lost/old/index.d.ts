// must-fire: type_parameter_const_lost -- a function.
export declare function defineRoutes<const Routes extends readonly string[]>(routes: Routes): Routes;

// must-fire: type_parameter_const_lost -- a class.
export declare class Table<const Schema> {
  constructor(schema: Schema);
  schema: Schema;
}

// must-not-fire: type_parameter_const_lost -- no argument is inferred for it.
export declare function emptyRoutes<const Routes>(): Routes;

// must-not-fire: type_parameter_const_lost -- it gains the modifier.
export declare function defineTags<Tags>(tags: Tags): Tags;

// must-not-fire: type_parameter_const_lost -- it keeps the modifier.
export declare function defineRoles<const Roles>(roles: Roles): Roles;
