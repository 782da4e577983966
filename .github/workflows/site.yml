# Publishes the course to GitHub Pages. NOT TRIED: this workflow has never been run.
# In the repository's settings, set Pages to deploy from GitHub Actions. Then start it from the Actions tab.
name: site
on: workflow_dispatch
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: pages
jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python start.py install teach
      - run: .venv/bin/consol site --out site --live
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v4
