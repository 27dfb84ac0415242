"""Where a search runs: on this machine, or on a cluster."""

from functools import partial

from inkgrep.pipeline.executors.local import run_locally
from inkgrep.pipeline.worker import Runner


def runner_for(jobs: int | None, scheduler: str | None) -> Runner:
    if scheduler is None:
        return partial(run_locally, jobs=jobs)
    from inkgrep.pipeline.executors.dask import on_cluster

    return on_cluster(scheduler)
