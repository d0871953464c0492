// must-not-fire: interface_not_pascal_case -- no interface
export default function connect(): void;
