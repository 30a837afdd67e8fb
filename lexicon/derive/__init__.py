"""Derives the tables in lexicon/derived/. Run it through lexicon/regenerate."""
