export interface Cursor {
  next(): void;
}
