"""The English catalogues, one for each area. softran/lang/__init__.py says how to add to them."""
