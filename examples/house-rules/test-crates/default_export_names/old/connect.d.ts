export default function connect(): void;
