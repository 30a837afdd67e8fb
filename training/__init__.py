"""Finds candidates to label, learns the weights in lexicon/ja/weights/, and measures them."""
