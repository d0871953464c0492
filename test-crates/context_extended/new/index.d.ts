export interface Attempt {
  // must-fire: context_extended -- a callback is glad of a narrower type.
  error: Error;
  // must-fire: context_extended -- only a callback in the options is handed one.
  elapsed: number;
  // must-fire: context_extended -- a callback may go on passing what it did.
  delay: (wait: number | Date) => void;
}

export interface Letter {
  to: string;
  // must-not-fire: context_extended -- `send` takes one too.
  from: string;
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
