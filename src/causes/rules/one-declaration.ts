import type { Labels, Placed } from "../rule.js";

/** Several paths to one declaration. */
export function oneDeclaration({ candidate: { lint, causes } }: Placed): Labels {
  return { shares: causes.map((cause) => `${lint} ${cause}`) };
}
