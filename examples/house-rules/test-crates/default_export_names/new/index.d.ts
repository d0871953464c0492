// must-not-fire: interface_not_pascal_case -- its declared name is in PascalCase
export default interface Client {}
