name: Package

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        # Each runner builds for its own system and processor.
        os: [ubuntu-22.04, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: waybill-${{ matrix.os }}
          path: |
            release/*.deb
            release/*.dmg
            release/*.exe
          if-no-files-found: error
      - run: npm test -- packaged/
