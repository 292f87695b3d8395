packages:
  - packages/*
  - apps/*
  - tooling/react-18

# esbuild's binary comes as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
