# yaml-language-server: $schema=../schemas/lint.schema.json
id: constructor_less_visible
title: constructor less visible
description: >-
  A constructor became protected or private, so `new`, or a subclass, no longer compiles. Keep it as it was, marked
  `@deprecated`, beside the factory that replaces it.
required_update: major
level: deny
groups: [classes]
query: |
  baseline {
    compared {
      ... on Signature @finding {
        old: visibility @tag @output
        parent {
          owner: path @output
        }
        counterpart @underline {
          new: visibility @output @filter(op: "<", value: ["%old"])
        }
      }
    }
  }
error_template: "`{{path}}` was {{old}}, and is now {{new}}"
witness:
  hint_template: '{{#if (eq old "public")}}new {{owner}}(...){{else}}class Subclass extends {{owner}} {}{{/if}}'
  use: "{{minimal_call}}"
