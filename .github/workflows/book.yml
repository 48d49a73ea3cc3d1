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
    timeout-minutes: 60
    env:
      BOOK_URL: ${{ vars.BOOK_URL }}
      BOOK_REPOSITORY: ${{ vars.BOOK_URL && format('https://github.com/{0}', github.repository) }}
      CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
          cache: pip
      # Nothing of _build is kept between runs, so every notebook is executed.
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _build/html

  without-make:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest, ubuntu-24.04-arm]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - run: python -m pip install -r requirements.txt -e .
      - run: jupyter-book build .
      - run: python -m pip install -r requirements/test.txt -r requirements/lint.txt
      - run: pytest -n 2 --ignore tests/pages/test_browser.py

  publish:
    if: vars.BOOK_URL != '' && github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      actions: read
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
      - name: Put the downloads on the branch that Binder and Colab open
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh run download "$GITHUB_RUN_ID" --repo "$GITHUB_REPOSITORY" --name github-pages
          mkdir site && tar -xf artifact.tar -C site && cd site
          echo python-3.12 > runtime.txt
          git init --quiet --initial-branch notebooks
          git add runtime.txt '*.whl' '*.ipynb'
          git -c user.name=github-actions -c user.email=github-actions@users.noreply.github.com \
            commit --quiet --message "Notebooks built from $GITHUB_SHA"
          gh auth setup-git
          git push --force "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" notebooks
