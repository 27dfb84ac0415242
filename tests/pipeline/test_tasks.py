from inkgrep.corpus.document import ReadOptions, Source
from inkgrep.pipeline.tasks import tasks_of


def dealt(sources, patterns):
    opened = {}
    tasks = list(tasks_of(sources, ReadOptions(), opened, patterns))
    for file in opened.values():
        file.close()
    return tasks


def test_a_long_list_makes_several_tasks_of_a_few_pages():
    pages = [Source(f"{number}.txt", 20_000) for number in range(50)]
    assert dealt(pages, 1) == [(0, pages)]
    batches = dealt(pages, 1000)
    assert len(batches) > 2
    assert [each for serial, batch in batches for each in enumerate(batch, serial)] == [*enumerate(pages)]


def test_a_long_list_divides_a_smaller_file(tmp_path):
    book = Source(str(tmp_path / "book.txt"), (tmp_path / "book.txt").write_text("some words\n" * 100_000))
    assert dealt([book], 1) == [(0, [book])]
    ranges = dealt([book], 1000)
    assert len(ranges) > 2
    assert [task.span.start for task in ranges] + [book.size] == [0] + [task.span.stop for task in ranges]
