name: Book

on:
  push:
  pull_request:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    # This image comes with Google Chrome, which the browser tests use.
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    env:
      BOOK_URL: ${{ vars.BOOK_URL }}
      REQUIRE_BROWSER: "1"
      CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
      # Nothing of _build is kept between runs, so every notebook is executed.
      - run: make book
      - run: make test
      - run: .ci/installed
      - uses: actions/upload-pages-artifact@v3
        with:
          path: _build/html

  publish:
    if: vars.BOOK_URL != '' && github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
