id: install_script_added
title: install script added
description: >-
  An install script runs on every user's machine, or is skipped by package managers that block such scripts. Do the work
  at build time or on first use.
required_update: forbidden
level: deny
query: |
  current {
    manifest_field @finding {
      path @filter(op: "one_of", value: ["scripts.preinstall", "scripts.install", "scripts.postinstall"])
      counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
    }
  }
error_template: "the new script `{{name}}` runs `{{value}}` when the package is installed"
witness:
  none: "no compiler runs a script"
