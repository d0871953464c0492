export declare class Queue {
  push(job: string): void;
  drain(): Promise<void>;
  close(): void;
  peek(): string;
  pause(): void;
}

export declare function each(visit: () => void): void;
