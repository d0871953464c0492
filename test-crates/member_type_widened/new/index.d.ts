// must-fire: member_type_widened -- a result's property.
export interface Shipment {
  carrier: string | null;
}
export declare function track(): Shipment;

// must-fire: member_type_widened -- a protected member, through a subclass.
export declare class Courier<Load = string> {
  protected readonly load: Load | undefined;
}

// must-fire: member_type_widened -- in what a callback is given.
export declare function onScan(listener: (scan: { depot: string | number }) => void): void;

// must-fire: member_type_widened -- a subclass refined the type, and now only inherits it.
export declare class Parcel {
  readonly label: string | null;
}
export declare class Registered extends Parcel {}

// must-not-fire: member_type_widened -- users only write this one.
export declare function ship(options: { weight: number | string }): void;
