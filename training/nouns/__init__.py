"""Trains and measures the English noun phrases."""
