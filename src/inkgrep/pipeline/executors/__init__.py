"""Where tasks are performed. Each executor gives their results in the order of the tasks.

`local` uses this machine, through `fork` or, where forking is unsafe, `threads`. `dask` uses a cluster, to
which `dask_link` is the connection, and on which `dask_worker` runs. `choice` picks between the two.
"""
