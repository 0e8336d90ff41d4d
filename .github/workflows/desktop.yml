name: Desktop

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that is supported, so that the one which Boardlot brings is put to the test.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Install and build
        id: build
        run: npm run build
      - name: Download Electron
        run: npm exec --no -- node node_modules/electron/install.js
      - name: Test, in Electron too
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm test
        env:
          BOARDLOT_NEEDS_ELECTRON: 1
      - name: Build the installer
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - name: Keep the installer
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        uses: actions/upload-artifact@v4
        with:
          name: installer-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
      - name: Keep the screenshots of failed tests
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures-${{ runner.os }}
          include-hidden-files: true
          if-no-files-found: ignore
          path: .cache/playwright
