"""The orbit of one object under some maps, found a whole layer at a time."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy

from ..arguments import MAX_ORDER
from ..errors import InputError
from ..kernels.graphs.numbering import Numbering
from ..kernels.graphs.walks import orbit_leaders

# Objects are the rows of an array; a map sends all the rows to their images.
Map = Callable[[Any], Any]
ROWS_AT_ONCE = 1 << 15


class Orbit(NamedTuple):
    """``images[v, i]`` is the number of the image of ``objects[v]`` under map i."""

    objects: Any
    images: Any
    numbering: Numbering


def orbit(start: Any, maps: list[Map], keys: Map, most: int = MAX_ORDER) -> Orbit:
    """``keys`` gives the 64-bit integers that tell objects apart."""
    numbering = Numbering()
    objects, images = [], []
    for layer, moved in layers(start, maps, keys, numbering):
        if len(numbering) > most:
            raise InputError(f"the group or graph is above the limit of {most} elements")
        objects.append(layer)
        images.append(moved)
    return Orbit(numpy.concatenate(objects), numpy.concatenate(images), numbering)


def layers(start: Any, maps: list[Map], keys: Map, numbering: Numbering) -> Iterator[tuple[Any, Any]]:
    """The objects at each distance from the start, with the numbers of their images."""
    layer = numpy.array([start])
    numbering.number(keys(layer))
    while len(layer):
        images, following = numpy.empty((len(layer), len(maps)), numpy.int32), []
        for i, step in enumerate(maps):
            for first in range(0, len(layer), ROWS_AT_ONCE):
                moved = step(layer[first : first + ROWS_AT_ONCE])
                images[first : first + ROWS_AT_ONCE, i], is_new = numbering.number(keys(moved))
                following.append(moved[is_new])
        yield layer, images
        layer = numpy.concatenate(following)


def matching_maps(images: Any, targets: Any) -> list[Any]:
    """Enough of them to take object 0 to every one of the targets."""
    maps: list[Any] = []
    while len(others := targets[numpy.array(orbit_leaders(len(images), maps))[targets] != 0]):
        maps.append(matching_map(images, others[-1]))
        if not (numpy.bincount(maps[-1], minlength=len(images)) == 1).all():
            raise InputError("the voltages do not act as the elements of a group")
    return maps


def matching_map(images: Any, target: int) -> Any:
    """The map that sends object 0 to ``target`` and commutes with the orbit's maps, if there is one."""
    result = numpy.full(len(images), -1, numpy.int32)
    result[0], layer = target, numpy.zeros(1, int)
    while len(layer):
        following = []
        for column in range(images.shape[1]):
            sources = layer[result[images[layer, column]] < 0]
            result[images[sources, column]] = images[result[sources], column]
            following.append(images[sources, column])
        layer = numpy.unique(numpy.concatenate(following))
    return result
