# yaml-language-server: $schema=../schemas/lint.schema.json
id: type_opened
title: type now takes any further key
description: >-
  A type that users write now takes any value under any other key. Literals are unaffected. Only code that passes a value
  of its own interface or class no longer compiles; a signature of `any` would let that through too.
required_update: major
level: warn
groups: [growth]
takes_over: [index_signature_added]
query: |
  current {
    compared {
      ... on IndexSignature @finding {
        display @filter(op: "=", value: ["unknown"])
      }
    }
  }
