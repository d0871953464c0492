export declare class Crawler {
  protected next(): string | null;

  onStart?(): void | Promise<void>;

  protected visit(url: string): void;

  status(): string | null;
}
