"""From dynamometer recordings to a calibrated material and its figure.

    python crates/python/examples/from_recordings.py [FOLDER]

The recordings are synthetic. With your own, give `trace` each file's path.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

import shearplane

SAMPLE_RATE = 2000
TOOL = {"rake": 6, "nose_radius": 0.8, "entering_angle": 75}


def synthetic_recording(
    feed: float, depth: float, random: np.random.Generator
) -> dict[str, np.ndarray]:
    """Two seconds of a cut that follows Kienzle's law, between idle parts, with drift and noise."""
    time = np.arange(0, 4, 1 / SAMPLE_RATE)
    in_cut = np.clip(10 * (1 - abs(time - 2)), 0, 1)
    recording = {"Time [s]": time}
    for channel, specific, power in [("Fz", 1650, 0.78), ("Fx", 520, 0.55), ("Fy", -260, 0.6)]:
        force = specific * depth * feed**power * random.normal(1, 0.04)
        recording[f"{channel} [N]"] = force * in_cut + 3 * time + random.normal(0, 8, time.size)
    return recording


def main(folder: Path) -> None:
    random = np.random.default_rng(1)

    # 1. Each recording gives the steady forces of its cut. Each cut is made three times.
    cuts = []
    for feed in np.repeat([0.08, 0.14, 0.2, 0.28, 0.36], 3):
        recording = synthetic_recording(feed, 2, random)
        steady = shearplane.trace(recording, axes="cutting=Fz,feed=Fx,passive=-Fy")
        forces = {
            name: steady[name] for name in ["cutting_force_n", "feed_force_n", "passive_force_n"]
        }
        cuts.append({"speed_m_min": 200, "feed_mm": feed, "depth_mm": 2, **forces})
    table = pd.DataFrame(cuts)

    # 2. Calibrate a material on the cuts. The error with each cut left out of the fit in turn is
    # the error to expect in a further cut.
    calibration = shearplane.calibrate(table, material="c45", **TOOL)
    print(pd.DataFrame(calibration.summary[0]).round(1).to_string(index=False))
    calibration.material.save(folder / "my-steel.toml")

    # 3. Plot the measurements with the calibrated model's curves, sized for a journal's column.
    result = shearplane.turn(table=table, material=calibration.material, **TOOL)
    for extension in ["pdf", "png"]:
        result.figure(size="90x70mm").save(folder / f"my-steel.{extension}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
