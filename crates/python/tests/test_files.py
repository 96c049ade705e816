"""Tables, recordings, materials and figures."""

import pickle
import re
import struct
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import shearplane

pytestmark = pytest.mark.filterwarnings("ignore::shearplane.ShearplaneWarning")


def test_a_frame_is_the_same_table_as_its_file(fixtures):
    path = fixtures / "measured/turn-c45-shaturov-2020.csv"
    from_file = shearplane.turn(table=path)
    for table in [pd.read_csv(path), pd.read_csv(path).set_index("feed_mm"), from_file.to_pandas()]:
        forces = shearplane.turn(table=table)["cutting_force_n"]
        np.testing.assert_array_equal(forces, from_file["cutting_force_n"])


def test_a_calibrated_material_works_wherever_a_name_does(fixtures, tmp_path):
    frame = pd.read_csv(fixtures / "calibration/six-cuts.csv")
    calibration = shearplane.calibrate(frame, material="c45")
    steel = calibration.material
    steel.save(tmp_path / "steel.toml")

    for material in [steel, tmp_path / "steel.toml", pickle.loads(pickle.dumps(steel))]:
        forces = shearplane.turn(table=frame, material=material)["cutting_force_n"]
        np.testing.assert_allclose(forces, calibration["cutting_force_n"])

    again = shearplane.turn(table=shearplane.turn(table=frame, material=steel).to_pandas())
    np.testing.assert_allclose(pickle.loads(pickle.dumps(again))["cutting_force_n"], forces)

    other = shearplane.calibrate(frame.head(4), material="c45").material
    forces = shearplane.turn(material=[steel, other, "c45"], speed=50, feed=0.2, depth=1)
    assert len(set(forces["cutting_force_n"])) == 3


def test_a_frames_rows_keep_their_places_and_their_labels():
    frame = pd.DataFrame({"run": [7, np.nan, 9], "speed": [150, np.nan, 200]}, index=[4, 2, 8])
    table = shearplane.turn(table=frame, material="c45", feed=0.2, depth=2).to_pandas()
    assert table["cutting_force_n"].isna().to_dict() == {4: False, 2: True, 8: False}
    assert table.loc[8, "run"] == 9


def test_a_figure_is_never_of_a_file_that_has_changed(tmp_path):
    path = tmp_path / "cuts.csv"
    path.write_text("speed\n150\n200\n")
    result = shearplane.turn(table=path, material="c45", feed=0.2, depth=2)
    path.write_text("speed\n150\n200\n250\n")
    with pytest.raises(ValueError, match="has changed"):
        result.figure()


def test_trace_takes_a_path_or_arrays(fixtures):
    time = np.arange(3000) / 1000
    force = 500 * (abs(time - 1.5) < 0.5) + np.sin(400 * time)
    by_name = shearplane.trace({"Time [s]": time, "Fz [kN]": force / 1000}, axes="cutting=Fz")
    bare = shearplane.trace(np.column_stack([-force, force]), sample_rate=1000, axes={"cutting": 2})
    assert by_name["cutting_force_n"] == pytest.approx(500, abs=1)
    assert bare["cutting_force_n"] == pytest.approx(by_name["cutting_force_n"])

    unnamed = shearplane.trace(pd.DataFrame(force), sample_rate=1000)
    assert len(unnamed.details()["time_s"]) == len(force)

    path = fixtures / "recordings/synthetic-feed-stop.csv"
    assert shearplane.trace(path, axes="cutting=Fz,feed=Fx", feed_stop=True, rpm=300)["knee_s"] > 0


def test_modes_may_be_a_mapping():
    modes = {
        "direction": "x",
        "frequency_hz": 922,
        "damping_ratio": 0.011,
        "stiffness_n_m": 1340050,
    }
    cut = {"diameter": 20, "teeth": 2, "direction": "slot", "ktc": 600, "krc": 200, "rpm": 13000}
    assert shearplane.chatter(modes=modes, **cut)["limit_depth_mm"] == pytest.approx(
        3.116, rel=0.015
    )


def test_a_figure_has_its_size_and_its_conditions(tmp_path):
    figure = shearplane.turn(material="c45", speed=[100, 200, 300], feed=0.2, depth=2).figure()
    assert "feed\u00a00.2\u00a0mm" in figure._repr_svg_()

    for name in ["a.png", "a.pdf", "b.pdf"]:
        figure.save(tmp_path / name, size=(90, 70))
    pixels = struct.unpack(">II", (tmp_path / "a.png").read_bytes()[16:24])
    assert pixels == (round(90 / 25.4 * 600), round(70 / 25.4 * 600))
    pdf = (tmp_path / "a.pdf").read_bytes()
    assert float(re.search(rb"MediaBox ?\[0 0 ([\d.]+)", pdf)[1]) == pytest.approx(
        90 / 25.4 * 72, abs=0.1
    )
    assert pdf == (tmp_path / "b.pdf").read_bytes()

    with pytest.raises(ValueError, match=r"\.png"):
        figure.save(tmp_path / "a.gif")


def test_the_worked_example_runs(tmp_path):
    example = Path(__file__).parents[1] / "examples/from_recordings.py"
    subprocess.run([sys.executable, example, tmp_path], check=True)
    force = shearplane.turn(
        material=tmp_path / "my-steel.toml", speed=200, feed=0.2, depth=2, rake=6, entering_angle=75
    )["cutting_force_n"]
    assert force == pytest.approx(1650 * 2 * 0.2**0.78, rel=0.05)
    assert (tmp_path / "my-steel.pdf").exists()


def test_the_manuals_code_runs(fixtures, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fixtures").symlink_to(fixtures)
    page = (fixtures.parent / "docs/python.md").read_text(encoding="utf-8")
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), {})
    assert (tmp_path / "my-steel.toml").exists()


def test_a_response_and_modes_may_be_arrays_or_frames():
    modes = [(900, 0.03, 8e6), (2100, 0.025, 2.5e7)]
    hertz = np.arange(0.0, 3000.0, 5.0)
    response = sum(1 / k / (1 - (hertz / f) ** 2 + 2j * z * hertz / f) for f, z, k in modes)
    cut = {"ktc": 800, "krc": 250, "diameter": 12, "teeth": 3, "radial_depth": 6, "rpm": 13000}
    in_g = -((2 * np.pi * hertz) ** 2) * response / 9.80665
    for dynamics in [
        {"frf": (hertz, response)},
        {"frf": np.column_stack([hertz, response.real, response.imag])},
        {"frf": pd.Series(response, index=hertz)},
        {"frf": (hertz, in_g, np.full(hertz.shape, 0.99)), "frf_unit": "g/N"},
        {"frf": pd.DataFrame({"f [Hz]": hertz, "Hxx [g/N]": in_g, "Hyy [g/N]": in_g})},
        {"modes": np.array(modes)},
        {"modes": [(axis, *mode) for axis in "xy" for mode in modes]},
        {"modes": [{"frequency": f, "damping": z, "stiffness": k} for f, z, k in modes]},
    ]:
        limit = shearplane.chatter(**cut, **dynamics)["limit_depth_mm"]
        assert limit == pytest.approx(1.339, rel=0.01)
