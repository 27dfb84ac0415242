"""What runs the automata over a text. All back ends give the same candidates.

`reference.py` is the plain one in Python, and defines the result. `native.py` and `packing.py` pack the
automata and their prefilter for the C kernel, which has a path for each kind of vector unit. `choice.py`
takes the fastest that can run. `reject_cache.py` keeps back the candidates that the caller has turned down.
"""
