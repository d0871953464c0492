# yaml-language-server: $schema=../schemas/lint.schema.json
id: interfaces_no_longer_accepted
title: record of `any` became a record of `unknown`
description: >-
  Any object passes for `Record<string, any>`. A value of an interface or a class passes for no other record, not even
  `Record<string, unknown>`. Keep `any`, or take `object`.
required_update: major
level: deny
groups: [members]
query: |
  baseline {
    compared {
      ... on IndexSignature @finding {
        canonical @filter(op: "=", value: ["any"])
        counterpart {
          canonical @filter(op: "=", value: ["unknown"])
          type_span @underline
        }
        parent {
          owner: path @output
          implementation_by_interface @output @filter(op: "is_not_null")
        }
      }
    }
  }
error_template: "`{{owner}}` now has `unknown` under every key, and so takes no value of an interface or a class"
witness:
  hint_template: "declare const value: OwnInterface; // as {{owner}}"
  use: "{{implementation_by_interface}}"
