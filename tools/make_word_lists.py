"""Rebuilds the word lists in src/inkgrep/scoring/languages/words/ from wordfreq.

    pip install wordfreq==3.1.1
    python tools/make_word_lists.py [LANGUAGE...]

NOTICE.md in that folder gives the licence.
"""

import os
import sys

from inkgrep.scoring.languages.from_wordfreq import MOST_WORDS, commonest_words
from inkgrep.scoring.languages.stored import write_word_list
from inkgrep.scoring.languages.words import BUNDLED, bundled_path

# The more forms a language's words take, the more of the wheel it gets. The others keep MOST_WORDS, or all
# that wordfreq has.
SIZES = dict.fromkeys(["en", "es", "fr", "it", "nb", "pt"], 150_000) | dict.fromkeys(
    ["de", "nl", "sv"], 200_000
)


def main() -> None:
    for language in sys.argv[1:] or BUNDLED:
        words, path = commonest_words(language, SIZES.get(language, MOST_WORDS)), bundled_path(language)
        write_word_list(words, path)
        print(
            f"{language}: {sum(1 for _ in words.items()):,} words, {os.path.getsize(path):,} bytes",
            flush=True,
        )


if __name__ == "__main__":
    main()
