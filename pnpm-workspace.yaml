packages:
  - packages/*
  - apps/*

# The root scripts install on first use, so a fresh clone needs only node and npm.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
