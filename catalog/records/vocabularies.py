"""The vocabularies of the catalogue as people count them."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from catalog.records.index.access_points import Category
from fieldspecs.headings.vocabularies import Vocabulary

# Records that say this of their vocabulary have nothing else in common.
_NO_VOCABULARY = ("", "none", "other")


def whole_vocabularies(counts: Mapping[Category, int]) -> dict[Category, Vocabulary]:
    """The vocabulary of each of `lookups.categories`.

    Older records do not state their language. They go with the language that most records of their vocabulary state.
    """
    own = {category: Vocabulary.parse(category.vocabulary) for category in counts}
    stated: dict[tuple[str, Vocabulary], Counter[Vocabulary]] = defaultdict(Counter)
    for category, vocabulary in own.items():
        if vocabulary.language and vocabulary.source not in _NO_VOCABULARY:
            stated[category.format, vocabulary._replace(language="")][vocabulary] += counts[category]
    usual = {key: languages.most_common(1)[0][0] for key, languages in stated.items()}
    return {category: usual.get((category.format, vocabulary), vocabulary) for category, vocabulary in own.items()}
