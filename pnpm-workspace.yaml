packages:
  - packages/*
  - examples/*

linkWorkspacePackages: true

onlyBuiltDependencies:
  - esbuild
  - node
  - workerd

# It ships its binaries, so its build script has nothing to do.
ignoredBuiltDependencies:
  - better-sqlite3
