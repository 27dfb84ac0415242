"""Random choices that a fuzzer can steer."""

import random
import zlib


class Choices(random.Random):
    """Each choice takes a byte of the input while they last, so a small mutation makes a small change."""

    def __init__(self, data):
        super().__init__(zlib.crc32(data))
        self._bytes = iter(data)

    def random(self):
        byte = next(self._bytes, None)
        return super().random() if byte is None else byte / 256

    def getrandbits(self, count):
        byte = next(self._bytes, None) if count <= 8 else None
        return super().getrandbits(count) if byte is None else byte % (1 << count)

    def chance(self, probability):
        return self.random() < probability

    def text(self, pieces, least, most):
        return "".join(self.choices(pieces, k=self.randint(least, most)))

    def damaged(self, data):
        """The bytes after a few accidents: changed, cut short, zeroed, repeated, lost or added."""
        data = bytearray(data)
        for _ in range(self.choice([1, 1, 2, 5])):
            at, size = self.randint(0, len(data)), self.choice([1, 1, 2, 4, 8, 64])
            piece = data[at : at + size]
            flipped = bytes(byte ^ 1 << self.randrange(8) for byte in piece)
            others = [bytes(size), b"\xff" * size, self.randbytes(size), piece * 2, b""]
            data[at : None if self.chance(0.1) else at + size] = self.choice([flipped, flipped, *others])
        return bytes(data)


def random_seeds():
    rng = random.Random(0)
    return [rng.randbytes(400) for _ in range(20)]
