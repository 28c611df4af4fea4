# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

name: Attach the bundles to a release

on:
  release:
    types: [published]

permissions:
  contents: write

jobs:
  bundles:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The builder names its files after the tag.
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Check that the tag is the package's version
        run: grep -Fx "__version__ = \"$TAG\"" adafruit_is31fl32xx/__init__.py
      - name: Build the bundles of .py and .mpy files
        # circup looks for files that are named after the repository, in this spelling.
        run: |
          pip install -c tests/constraints.txt circuitpython-build-tools
          prefix=$(echo "${GITHUB_REPOSITORY#*/}" | tr '[:upper:]_' '[:lower:]-')
          circuitpython-build-bundles --filename_prefix "$prefix" --library_location .
      - name: Attach them
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release upload "$TAG" bundles/* --clobber
