// Near miss: `node10` found the baseline's files by chance, as only `exports` names them.
export declare function format(): string;
