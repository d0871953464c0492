# Otherwise pnpm takes each side of a pair for a project, and installs again before every script.
packages: ["."]
verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
# Any pnpm 10 will do. Otherwise it downloads the one that `packageManager` names, which fails behind a mirror without signatures.
managePackageManagerVersions: false
