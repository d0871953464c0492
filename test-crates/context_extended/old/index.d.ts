export interface Attempt {
  error: unknown;
  delay: (wait: number) => void;
}

export interface Letter {
  to: string;
}

export interface MailerOptions {
  onRetry?: (attempt: Attempt) => void;
  onSent?: (letter: Letter) => void;
}

export declare class Mailer {
  constructor(options: MailerOptions);
  readonly options: MailerOptions;
  send(letter: Letter): void;
}
