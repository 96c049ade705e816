"""Times one call and a large array. `cargo xtask python --bench` runs it on a release build."""

import statistics
import timeit
import warnings
from collections.abc import Callable

import numpy as np

import shearplane

CASES = 1_000_000


def turn(speed: float | np.ndarray) -> object:
    return shearplane.turn(material="c45", speed=speed, feed=0.2, depth=2)["cutting_force_n"]


def oxley(speed: float | np.ndarray) -> object:
    cut = shearplane.orthogonal(material="c45", model="oxley", speed=speed, thickness=0.2, width=2)
    return cut["cutting_force_n"]


def orthogonal(speed: float | np.ndarray) -> object:
    cut = shearplane.orthogonal(material="c45", speed=speed, thickness=0.2, width=2)
    return cut["cutting_force_n"]


def microseconds(call: Callable[[], object], number: int) -> float:
    return 1e6 * statistics.median(timeit.repeat(call, number=number, repeat=5)) / number


def report(model: Callable[[float | np.ndarray], object]) -> None:
    speeds = np.linspace(100, 300, CASES)
    once = microseconds(lambda: model(200.0), 2000)
    each = microseconds(lambda: model(speeds), 1) / CASES
    print(f"{model.__name__:<12} one call {once:5.1f} µs   in an array {each:5.2f} µs a case")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for model in (turn, oxley, orthogonal):
        report(model)
