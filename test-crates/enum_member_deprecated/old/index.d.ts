export declare enum Cipher {
  // must-fire: enum_member_deprecated -- a member.
  Des = 0,

  // must-not-fire: enum_member_deprecated -- it was deprecated before.
  /** @deprecated */
  Rc4 = 1,
  Aes = 2,
}

// must-not-fire: enum_member_deprecated -- the whole enum is deprecated with it.
export declare enum Digest {
  Md5 = 0,
}
