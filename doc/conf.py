from sage_kgspectra.version import VERSION

project = "sage_kgspectra"
release = VERSION
extensions = ["sphinx.ext.autodoc"]
exclude_patterns = ["_build"]
highlight_language = "text"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
html_show_copyright = False
html_theme_options = {"page_width": "1100px"}
