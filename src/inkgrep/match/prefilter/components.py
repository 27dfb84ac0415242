"""Strongly connected components, by Tarjan's method without recursion."""

from collections.abc import Iterator, Sequence


def components_in_order(needs: Sequence[Sequence[int]]) -> Iterator[list[int]]:
    """Each set of nodes that need one another, after all the nodes that it needs."""
    if all(other < node for node, others in enumerate(needs) for other in others):
        yield from ([node] for node in range(len(needs)))
        return
    finished = len(needs)
    lowest = [-1] * len(needs)
    open_nodes: list[int] = []
    for root in range(len(needs)):
        if lowest[root] >= 0:
            continue
        lowest[root] = 0
        open_nodes.append(root)
        path = [(root, 0, iter(needs[root]))]
        while path:
            node, depth, others = path[-1]
            for other in others:
                if lowest[other] < 0:
                    lowest[other] = len(open_nodes)
                    path.append((other, len(open_nodes), iter(needs[other])))
                    open_nodes.append(other)
                    break
                lowest[node] = min(lowest[node], lowest[other])
            else:
                path.pop()
                if lowest[node] < depth:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
                    continue
                component = open_nodes[depth:]
                del open_nodes[depth:]
                for member in component:
                    lowest[member] = finished
                yield component
