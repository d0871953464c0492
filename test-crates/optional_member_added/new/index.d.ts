export interface PrintOptions {
  copies?: number;

  // must-fire: optional_member_added -- an option.
  duplex?: boolean;

  // must-not-fire: optional_member_added -- it is not public.
  /** @internal */
  spool?: string;
}
export declare function print(options: PrintOptions): void;
