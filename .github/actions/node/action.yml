name: Node and npm
description: Sets up the oldest Node that we support, with the npm that the tests expect
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
        cache: npm
    - run: npm install --global npm@11
      shell: bash
