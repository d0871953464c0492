// must-fire: type_parameter_constraint_tightened -- it had none.
export interface Column<Cell> {
  cells: Cell[];
}

// must-fire: type_parameter_constraint_tightened -- a union loses a member.
export declare function indexBy<Key extends string | symbol>(key: Key): Key;

// must-fire: type_parameter_constraint_tightened -- a constraint that mentions another type parameter.
export declare function pluck<Row, Key extends keyof Row>(row: Row, key: Key): void;

// must-not-fire: type_parameter_constraint_tightened -- it is looser.
export type Keyed<Key extends string> = { key: Key };

// must-fire: type_parameter_constraint_tightened -- it took every function.
export declare function debounce<Task extends (...args: any[]) => any>(task: Task): Task;
