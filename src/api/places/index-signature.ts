import { type IndexInfo, type Type, TypeFlags } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { HOLE } from "../codegen/snippets.js";
import type { SyntaxNode } from "../program/nodes.js";
import { quote } from "../program/syntax.js";
import { Keyed } from "./keyed.js";
import type { Shape } from "./shape.js";

const ANY_KEY = "someKey";

export class IndexSignature extends Keyed {
  readonly typeName = "IndexSignature";
  readonly name = "value";
  readonly info: IndexInfo;

  constructor(parent: Shape, info: IndexInfo) {
    super(parent.version, parent);
    this.info = info;
  }

  get keyType(): string {
    return keep(this, "keyType", this.canonicalOf(this.info.keyType));
  }

  get step(): string {
    return `[key ${this.keyType}]`;
  }

  get path(): string {
    return `${this.parent.path}[${this.keyType}]`;
  }

  get type(): Type {
    return this.info.valueType;
  }

  get readonly(): boolean {
    return this.info.isReadonly;
  }

  override get nodes(): readonly SyntaxNode[] {
    const { declaration } = this.info;
    return declaration && this.version.loaded.files.at(declaration.path) ? [declaration.resolve() as SyntaxNode] : [];
  }

  /** It comes from a base that the other version has too. */
  override get isJudgedElsewhere(): boolean {
    const isInherited = (place: IndexSignature): boolean =>
      place.parent.base.some(
        (base) =>
          base.canonical === base.counterpart?.canonical &&
          base.type
            .getIndexInfos()
            .some(({ keyType, valueType }) => keyType === place.info.keyType && valueType.id === place.type.id),
      );
    return isInherited(this) && (!this.counterpart || isInherited(this.counterpart));
  }

  covers(name: string): boolean {
    const { checker } = this.version;
    if (this.info.keyType.flags & TypeFlags.Number) return String(Number(name)) === name;
    return checker.isTypeAssignableTo(checker.getStringLiteralType(name), this.info.keyType);
  }

  /** A key that only the signature covers. */
  get #key(): string {
    const { keyType } = this.info;
    if (keyType.flags & TypeFlags.Number) return "9999";
    if (keyType.isTemplateLiteralType()) return quote(keyType.texts.join("0"));
    if (keyType.flags & TypeFlags.String) return quote(ANY_KEY);
    return this.declare("key", "key", () => this.spell(keyType, { fidelity: "exact" }));
  }

  get literalKey(): string {
    return this.#key.startsWith("‹") ? `[${this.#key}]` : this.#key;
  }

  get reader(): string | null {
    return this.parent.reader && `${this.parent.reader}[${this.#key}]`;
  }

  /** In an intersection, the named members need not fit the signature, and then no literal has the type. */
  override get writer(): string | null {
    const { part, allMembers, accepted } = this.parent;
    const isMixed = part.type.isIntersectionType() && allMembers.some(({ optional }) => !optional);
    return isMixed && accepted && this.reader !== null && !this.readonly ? `${this.reader} = ${HOLE};` : super.writer;
  }

  get use(): string | null {
    return this.read === null ? this.writing : `void ${this.read};`;
  }

  /** `reading` and `writing`, with the hole for the key. */
  get useAtKey(): string {
    const statements = [this.reading, this.writing].filter((statement) => statement !== null);
    return statements.map((statement) => statement.replaceAll(this.#key, HOLE)).join("\n");
  }
}
