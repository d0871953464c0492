export default interface Client {}
