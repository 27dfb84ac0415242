from inkgrep.corpus.document import ReadOptions, Source
from inkgrep.pipeline.tasks import tasks_of


def dealt(sources, patterns):
    return list(tasks_of(sources, ReadOptions(), lambda _: False, patterns))


def test_a_long_list_makes_several_tasks_of_a_few_pages():
    pages = [Source(f"{number}.txt", 20_000) for number in range(50)]
    assert dealt(pages, 1) == [pages]
    batches = dealt(pages, 1000)
    assert len(batches) > 2
    assert [page for batch in batches for page in batch] == pages


def test_a_long_list_divides_a_smaller_file(tmp_path):
    book = Source(str(tmp_path / "book.txt"), (tmp_path / "book.txt").write_text("some words\n" * 100_000))
    assert dealt([book], 1) == [[book]]
    ranges = dealt([book], 1000)
    assert len(ranges) > 2
    assert [task.start for task in ranges] + [book.size] == [0] + [task.stop for task in ranges]
