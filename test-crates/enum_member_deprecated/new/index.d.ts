export declare enum Cipher {
  // must-fire: enum_member_deprecated -- a member.
  /** @deprecated */
  Des = 0,

  // must-not-fire: enum_member_deprecated -- it was deprecated before.
  /** @deprecated Use `Aes`. */
  Rc4 = 1,
  Aes = 2,
}

// must-not-fire: enum_member_deprecated -- the whole enum is deprecated with it.
/** @deprecated */
export declare enum Digest {
  /** @deprecated */
  Md5 = 0,
}
