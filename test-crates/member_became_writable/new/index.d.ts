export declare class Camera {
  // must-fire: member_became_writable -- it loses `readonly`.
  zoom: number;

  // must-fire: member_became_writable -- it gains a setter.
  get focus(): number;
  set focus(value: number);

  // must-not-fire: member_became_writable -- it stays read-only.
  readonly lens: string;
}
