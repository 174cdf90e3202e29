"""Sphinx's settings for the book."""

project = html_title = "Johnson's rule, one step at a time"
extensions = ["myst_nb", "sphinx.ext.mathjax", "sphinx-mathjax-offline"]

nb_execution_mode = "off"  # the saved outputs are the stills
myst_enable_extensions = ["dollarmath", "html_image"]
myst_dmath_double_inline = True
myst_heading_anchors = 3

html_theme = "sphinx_book_theme"
html_theme_options = {
    "use_download_button": False,
    "footer_content_items": [],
    "navbar_persistent": [],  # or a hidden second menu button takes the clicks of a phone's own
}
html_static_path = ["static", "../../johnson_lib/explorers/widgets/phone.css"]
html_css_files = ["book.css", "phone.css"]
html_copy_source = False
