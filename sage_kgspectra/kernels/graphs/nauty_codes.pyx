"""nauty's graph6 and sparse6 codes. Decoding raises ValueError with the cause."""

from ..arena cimport Arena
from ..bits cimport popcount
from .flat_graph cimport FlatGraph, flattened, from_ends


cdef bytearray encode_order(long long n):
    if n < 63:
        return bytearray([n + 63])
    cdef int digits = 3 if n <= 258047 else 6
    return bytearray(b"~" * (digits // 3)) + bytes([((n >> 6 * i) & 63) + 63 for i in reversed(range(digits))])


cdef tuple decode_order(bytes code, long long most):
    """Return the order and the rest of the code, after checking every byte."""
    cdef unsigned char byte
    cdef Py_ssize_t position = 0
    for byte in code:
        position += 1
        if not 63 <= byte <= 126:
            raise ValueError(f"character {position}, {chr(byte)!r}, is outside the range ? to ~")
    start, stop = (2, 8) if code.startswith(b"~~") else (1, 4) if code.startswith(b"~") else (0, 1)
    if len(code) < stop:
        raise ValueError("it ends inside the number of vertices")
    n = 0
    for byte in code[start:stop]:
        n = 64 * n + byte - 63
    if n > most:
        raise ValueError(f"it claims {n} vertices, above the limit of {most}")
    return n, code[stop:]


def encode_graph6(adjacency):
    cdef FlatGraph graph = flattened(adjacency)
    cdef long long n = graph.n, v, w, i, position
    cdef bytearray body = bytearray(b"?") * ((n * (n - 1) // 2 + 5) // 6)
    cdef unsigned char* digits = body
    for w in range(n):
        for i in range(graph.start[w], graph.start[w + 1]):
            v = graph.heads[i]
            if v < w:
                position = w * (w - 1) // 2 + v
                digits[position // 6] += 32 >> position % 6
    return (encode_order(n) + body).decode("ascii")


cdef check_size(long long edges, long long most_edges):
    if edges > most_edges:
        raise ValueError(f"it is above the limit of {most_edges} edges")


def decode_graph6(bytes code, long long most, long long most_edges=2 ** 29):
    cdef long long n, v = 0, w = 1, edges = 0
    cdef unsigned char byte
    cdef int shift
    cdef bytes body
    n, body = decode_order(code, most)
    expected = (n * (n - 1) // 2 + 5) // 6
    if len(body) != expected:
        problem = "truncated" if len(body) < expected else "too long"
        raise ValueError(f"it is {problem}: {n} vertices need {expected} more characters, not {len(body)}")
    for byte in body:
        edges += popcount(byte - 63)
    check_size(edges, most_edges)
    cdef Arena scratch = Arena()
    cdef int* ends = scratch.ints(2 * edges)
    edges = 0
    for byte in body:
        for shift in range(5, -1, -1):
            if (byte - 63) >> shift & 1:
                if w >= n:
                    raise ValueError("its padding bits are not zero")
                ends[2 * edges], ends[2 * edges + 1] = v, w
                edges += 1
            v += 1
            if v == w:
                v, w = 0, w + 1
    return from_ends(n, ends, edges)


def encode_sparse6(adjacency):
    cdef FlatGraph graph = flattened(adjacency)
    cdef long long n = graph.n, v, w, i, current = 0
    cdef int width = int(max(n - 1, 0)).bit_length(), held = 0
    cdef unsigned long long bits = 0
    cdef bytearray code = bytearray(b":") + encode_order(n)
    for w in range(n):
        for i in range(graph.start[w], graph.start[w + 1]):
            v = graph.heads[i]
            if v >= w:
                break
            if w > current + 1:
                bits, held = bits << width + 1 | 1LL << width | w, held + width + 1
                current = w
            bits, held = bits << width + 1 | (w - current) << width | v, held + width + 1
            current = w
            while held >= 6:
                held -= 6
                code.append((bits >> held & 63) + 63)
    if held:
        held = 6 - held
        bits = bits << held | (1 << held) - 1
        # Padding of ones alone would read as a loop at the last vertex.
        if n == 1LL << width and held > width and current == n - 2:
            bits ^= 1 << held - 1
        code.append((bits & 63) + 63)
    return code.decode("ascii")


def decode_sparse6(bytes code, long long most, long long most_edges=2 ** 29):
    """Loops and repeated edges are kept, for the caller to refuse."""
    cdef long long n, v, current = 0, edges = 0
    cdef unsigned long long bits = 0
    cdef unsigned char byte
    cdef int held = 0
    cdef bytes body
    if not code.startswith(b":"):
        raise ValueError("it does not start with a colon")
    n, body = decode_order(code[1:], most)
    cdef int width = int(max(n - 1, 0)).bit_length()
    cdef long long unread = 6 * len(body)
    cdef Arena scratch = Arena()
    cdef int* ends = scratch.ints(2 * min(unread // (width + 1), most_edges))
    for byte in body:
        bits, held = bits << 6 | byte - 63, held + 6
        while held > width:
            held -= width + 1
            current += bits >> held + width & 1
            v = bits >> held & (1ULL << width) - 1
            if v >= n or current >= n:
                # Some programs pad with a whole further byte of ones.
                if unread >= 12 or (unread >= 6 and body[len(body) - 1] != 126):
                    raise ValueError(f"it names a vertex outside 0..{n - 1}")
                return from_ends(n, ends, edges)
            unread -= width + 1
            if v > current:
                current = v
            else:
                check_size(edges + 1, most_edges)
                ends[2 * edges], ends[2 * edges + 1] = v, current
                edges += 1
    return from_ends(n, ends, edges)


def decode_digraph6(bytes code, long long most, long long most_edges):
    """The lists of out-neighbours; the code is the whole matrix, row by row."""
    cdef long long n, position, arcs = 0
    cdef bytes body
    n, body = decode_order(code[1:], most)
    cdef const unsigned char* digits = body
    if len(body) != (n * n + 5) // 6:
        raise ValueError(f"it is truncated or too long: {n} vertices need {(n * n + 5) // 6} more characters")
    rows = [[] for _ in range(n)]
    for position in range(6 * len(body)):
        if (digits[position // 6] - 63) & 32 >> position % 6:
            if position >= n * n:
                raise ValueError("its padding bits are not zero")
            arcs += 1
            check_size(arcs // 2, most_edges)
            rows[position // n].append(position % n)
    return rows


def decode_disparse6(bytes code, long long most, long long most_edges):
    """The lists of out-neighbours. Two runs as in sparse6, parted by the vertex n: the arcs down, then the arcs up."""
    cdef long long n, v, current = 0, arcs = 0
    cdef unsigned long long bits = 0
    cdef unsigned char byte
    cdef int held = 0, run = 0
    cdef bytes body
    n, body = decode_order(code[1:], most)
    cdef int width = max(int(n).bit_length(), 1)
    cdef long long unread = 6 * len(body)
    rows = [[] for _ in range(n)]
    for byte in body:
        bits, held = bits << 6 | byte - 63, held + 6
        while held > width and run < 2:
            held -= width + 1
            unread -= width + 1
            current += bits >> held + width & 1
            v = bits >> held & (1ULL << width) - 1
            if v >= n:
                run, current = run + 1, 0
            elif current >= n:
                raise ValueError(f"it names a vertex outside 0..{n - 1}")
            elif v > current:
                current = v
            else:
                arcs += 1
                check_size(arcs // 2, most_edges)
                rows[v if run else current].append(current if run else v)
    if not run or unread >= 6 + width:
        raise ValueError("it is truncated, or goes on after its end")
    return rows
