packages:
  - packages/*
  - apps/*
  - tooling/react-18

# esbuild's binary comes as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

# Its search box is a button that holds a field and links, which a screen reader cannot enter.
patchedDependencies:
  vitepress: tooling/patches/vitepress.patch
