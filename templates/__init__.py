"""Jinja templates for LaTeX and HTML. An exam's folder may override them."""
