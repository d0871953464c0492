// must-fire: callback_parameter_widened -- a callback.
export declare function onMessage(listener: (text: string) => void): void;

// must-fire: callback_parameter_widened -- a method that users implement, although methods are bivariant.
export interface Transport {
  send(line: string): void;
}
export declare function addTransport(transport: Transport): void;

// must-not-fire: callback_parameter_widened -- it is given less.
export declare function onClose(listener: (code: number | string) => void): void;
