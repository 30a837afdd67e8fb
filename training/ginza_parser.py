"""Parses Japanese as `ginza -d` does."""

from collections.abc import Iterator, Mapping

BATCH = 128


def parse(texts_by_id: Mapping[str, str], in_haste: bool = False) -> Iterator[str]:
    """A block of CoNLL-U for each text.

    In haste it skips the named entities, which halves the time and moves a bunsetsu boundary now and then.
    """
    # These take seconds to import, and most runs parse nothing.
    import spacy
    from ginza.analyzer import format_doc
    from thinc.api import NumpyOps, set_current_ops

    # NumPy's matrix products are twice as fast as those of spaCy's own library.
    set_current_ops(NumpyOps(use_blis=False))
    pipeline = spacy.load("ja_ginza", exclude=["ner"] if in_haste else [])
    pipeline.add_pipe("disable_sentencizer", before="parser")
    documents = pipeline.pipe(texts_by_id.values(), batch_size=BATCH)
    for sent_id, document in zip(texts_by_id, documents, strict=True):
        yield f"# sent_id = {sent_id}\n" + format_doc(document, "conllu", False, True)
