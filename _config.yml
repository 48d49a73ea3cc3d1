title: Five epidemic models, replicated
author: the epilib contributors
copyright: "2026"

only_build_toc_files: true
exclude_patterns: [".*", ".*/**", benchmarks, build, dist, epicheck, epilib, tests, book/_ext, book/_static, "**.ipynb"]

# book/_ext/cache.py names the cache's folder, so that an edit to a package runs the notebooks again.
execute:
  execute_notebooks: cache
  timeout: 600
  show_tb: true
  stderr_output: error

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  use_multitoc_numbering: false

latex:
  use_jupyterbook_latex: false

sphinx:
  local_extensions:
    book._ext: .
  config:
    # Jupyter Book's own list also brings Thebe, whose script raises an error in every page.
    extensions: [myst_nb, jupyter_book, sphinx_comments, sphinx_copybutton, sphinx_external_toc, sphinx_book_theme, book._ext]
    language: en
    nb_custom_formats:
      .py: book._ext.notebooks.read_page
    nb_render_markdown_format: myst
    nb_merge_streams: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide
    myst_heading_anchors: 4
    myst_dmath_double_inline: true
    myst_mathjax_classes: math|text_html
    mathjax_path: mathjax/tex-chtml.js
    mathjax3_config:
      tex:
        inlineMath: [['\(', '\)'], [$, $]]
        # Without this an unknown macro is printed in red and not reported as an error.
        packages: {"[-]": [noundefined]}
      options:
        enableMenu: false
    templates_path: [book/_ext/templates]
    html_static_path: [book/_static]
    html_css_files: [book.css, [print.css, {media: print}]]
    html_js_files: [book.js]
    html_favicon: book/_static/favicon.svg
    html_context: {default_mode: auto}
    html_last_updated_fmt: "%d %B %Y"
    html_copy_source: false
    html_use_index: false
    # Summaries are fetched page by page, which browsers refuse over file://.
    html_show_search_summary: false
    html_theme_options:
      article_header_end: [downloads.html, article-header-buttons.html]
      home_page_in_toc: true
      navbar_persistent: []
      search_bar_text: Search this book
      use_download_button: false
      use_fullscreen_button: false
      footer_content_items: [edition.html]
