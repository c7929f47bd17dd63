"""New vertices in the middle of edges, at places that are given."""

from .changing cimport ChangingGraph


def insert_at(ChangingGraph graph not None, int g, const int[:, ::1] places):
    """Take each place in turn, unless that closes a cycle shorter than g. Return the indices of those taken.

    A place lists k vertices for one new vertex, or 2(k - 1) that go in turn to two adjacent ones.
    Each vertex of its first half gives up its edge to that of the second half.
    """
    cdef int i, width = places.shape[1], count = 1 + (width != graph.k)
    cdef list taken = []
    if width % 2 or width not in (graph.k, 2 * graph.k - 2):
        raise ValueError(f"at degree {graph.k} a place cannot have {width} vertices")
    for i in range(len(places)):
        if graph.n + count <= graph.capacity and is_intact(graph, &places[i, 0], width):
            if insert(graph, g, &places[i, 0], width, count):
                taken.append(i)
    return taken


cdef bint is_intact(ChangingGraph graph, const int* ends, int width) noexcept:
    cdef int i, j
    for i in range(width):
        if not 0 <= ends[i] < graph.n or not graph.has_edge(ends[i], ends[(i + width // 2) % width]):
            return False
        for j in range(i):
            if ends[j] == ends[i]:
                return False
    return True


cdef bint insert(ChangingGraph graph, int g, const int* ends, int width, int count) noexcept:
    cdef int i, joined = 0, first = graph.n
    cdef bint is_sound = True
    for i in range(width // 2):
        graph.drop(ends[i], ends[i + width // 2])
    for i in range(count):
        graph.add_vertex()
    if count == 2:
        graph.add(first, first + 1)
    while is_sound and joined < width:
        graph.add(first + joined % count, ends[joined])
        is_sound = not graph.is_on_short_cycle(first + joined % count, ends[joined], g)
        joined += 1
    if not is_sound:
        for i in range(count):
            graph.remove_vertex(graph.n - 1)
        for i in range(width // 2):
            graph.add(ends[i], ends[i + width // 2])
    return is_sound
