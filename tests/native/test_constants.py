from make_kernel_constants import HEADER, header


def test_the_kernels_constants_are_pythons():
    assert HEADER.read_text(encoding="utf-8") == header(), "run tools/make_kernel_constants.py"
