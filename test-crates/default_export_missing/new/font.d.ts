// must-not-fire: default_export_missing -- it stays.
export default function font(): string;
