packages:
  - packages/*
  - apps/*
  - conformance
  - bench
  - e2e
  - scripts
  - testing

# Nothing here needs an install script, and freetype2's would compile an addon that we do not use.
ignoredBuiltDependencies:
  - esbuild
  - freetype2
  - koffi
