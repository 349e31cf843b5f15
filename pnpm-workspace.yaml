packages:
  - actions
  - action-tests
  - packages/*
ignoredBuiltDependencies:
  - esbuild
