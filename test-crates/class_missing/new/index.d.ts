// must-not-fire: class_missing -- it is declared under another name, and exported under the old one.
declare class BankAccount {
  owner: string;
}
export { BankAccount as Account };
