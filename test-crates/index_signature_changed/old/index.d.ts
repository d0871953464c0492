// must-fire: index_signature_changed -- what users read is wider.
export interface Scores {
  [player: string]: number;
}
export declare function scores(): Scores;

// must-fire: index_signature_changed -- what users write is narrower.
export declare function setHandicaps(handicaps: { [player: string]: number | string }): void;

// must-not-fire: index_signature_changed -- what users read is narrower.
export declare function ranks(): { [player: string]: number | null };

// must-fire: index_signature_changed -- beside a member that does not fit the signature, so that no literal has the type.
export type Lineup = { bench: number[] } & { [position: string]: string };
