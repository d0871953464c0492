export declare abstract class Crawler {
  protected next(): string | null;

  onStart?(): void | Promise<void>;

  protected visit(url: string): void;

  status(): string | null;

  onSkip?(url: string): void;

  protected limit?: number | null;

  protected abstract onEnd?(): number | null;
}

export interface Session {
  token?(): string | null;
}
export declare function signIn(): Session;
