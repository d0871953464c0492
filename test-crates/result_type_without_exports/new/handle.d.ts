export interface Handle {
  close(): void;
  flush(): void;
}
