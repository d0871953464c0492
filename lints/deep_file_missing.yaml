# yaml-language-server: $schema=../schemas/lint.schema.json
id: deep_file_missing
title: deep-importable file removed
description: >-
  A package without `exports` lets users import any file by its path, and one is gone. If such files are private, add
  `exports` in a major release to say so.
required_update: major
level: warn
groups: [manifest]
query: |
  baseline {
    compared {
      ... on DeepImport @finding {
        counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
        parent {
          ... on Package {
            counterpart {
              has_exports @filter(op: "=", value: [false])
            }
          }
        }
      }
    }
  }
error_template: "`{{specifier}}` can no longer be imported"
witness:
  hint_template: "import {{quote specifier}}"
  use: "import {{quote specifier}};"
