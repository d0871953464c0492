import { remember } from "../../remember.js";

interface Searchable {
  readonly code: string;
  mentions(word: string): boolean;
}

export const WORD: RegExp = /[\w$\u0080-\uffff]+/g;

/** Searching the texts is quicker than indexing them, for this many words. Both give the same files. */
const SEARCHES_BEFORE_INDEXING = 12;

/** A name where it is declared, as an item, a member or a parameter. `export default` uses the name that follows it. */
const DECLARED =
  /(?<!default\s+(?:abstract\s+)?)\b(?:declare\s+)?(?:const|let|var|function|class|interface|enum|namespace)\s+[\w$]+(?![\u0080-\uffff\w$])|[{;,(]\s*(?:readonly\s+)?[\w$]+\??:/g;

/** Gives the files whose code may refer to a word, and not only declare it. */
export function wordIndex<File extends Searchable>(files: readonly File[]): (word: string) => readonly File[] {
  const byWord = new Map<string, File[]>();
  const words = new Map<File, Set<string>>();
  const wordsOf = (file: File): Set<string> =>
    remember(words, file, () => new Set(file.code.replace(DECLARED, " ").match(WORD)));
  let isComplete = false;
  return (word) => {
    if (!isComplete && byWord.size >= SEARCHES_BEFORE_INDEXING) {
      byWord.clear();
      for (const file of files) for (const each of wordsOf(file)) remember(byWord, each, () => []).push(file);
      isComplete = true;
    }
    return isComplete
      ? (byWord.get(word) ?? [])
      : remember(byWord, word, () => files.filter((file) => file.mentions(word) && wordsOf(file).has(word)));
  };
}
