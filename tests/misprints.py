"""Invented text, and an OCR whose errors are known."""

import random
import re


def prose(words, seed=1, vocabulary=400):
    chance = random.Random(seed)
    known = [
        "".join(chance.choice("bdhlmpst") + chance.choice("aeiou") for _ in range(chance.randint(3, 4)))
        for _ in range(vocabulary)
    ]
    return " ".join(chance.choices(known, k=words))


def misread(text, printed, read, rate):
    chance = random.Random(printed)
    return re.sub(re.escape(printed), lambda _: read if chance.random() < rate else printed, text)
