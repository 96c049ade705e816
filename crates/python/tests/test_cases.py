"""One case, and arrays of them."""

import inspect
import signal
import threading

import numpy as np
import pytest

import shearplane
from shearplane import ShearplaneError, ShearplaneWarning

CUT = {"material": "c45", "speed": 200, "feed": 0.2, "depth": 2}


def test_merchants_shear_angle_is_his_closed_form():
    friction = np.array([0.3, 0.5, 0.8])
    cut = {"material": "c45", "speed": 200, "thickness": 0.2, "width": 2, "rake": 10}
    result = shearplane.orthogonal(model="merchant", friction=friction, **cut)
    expected = 45 - (np.degrees(np.arctan(friction)) - 10) / 2
    np.testing.assert_allclose(result["shear_angle_deg"], expected)


def test_one_case_gives_floats_and_takes_units():
    result = shearplane.turn(**CUT | {"feed": "0.008in", "depth": np.int64(2)})
    assert result["feed_mm"] == 0.2032
    assert type(result["cutting_force_n"]) is float
    assert result["power_w"] == pytest.approx(result["cutting_force_n"] * 200 / 60)
    assert (result["error"], result["warnings"], result["torque_nm"]) == (None, [], None)
    assert "cutting_force_n" in repr(result)


def test_arrays_broadcast_and_equal_their_single_cases():
    speeds = np.linspace(150, 200, 700)
    result = shearplane.turn(**CUT | {"speed": speeds, "material": [["c45"], ["4140"]]})
    assert result["cutting_force_n"].shape == (2, 700)
    single = shearplane.turn(**CUT | {"speed": speeds[601], "material": "4140"})
    assert result["cutting_force_n"][1, 601] == single["cutting_force_n"]
    assert result["material"][1, 0] == "42crmo4"
    assert len(result.to_pandas()) == 1400


def test_a_bad_single_case_names_its_parameter():
    with pytest.raises(ShearplaneError, match="edge_radius") as caught:
        shearplane.turn(**CUT, edge_radius=30)
    assert (caught.value.code, caught.value.parameter) == ("out-of-range", "edge_radius")

    with pytest.raises(TypeError, match="the nearest is `feed`"):
        shearplane.turn(**CUT, fed=0.2)
    with pytest.raises(ValueError, match="hardness"):
        shearplane.turn(**CUT, hardness=[200, 250])
    with pytest.raises(ValueError, match="do not broadcast"):
        shearplane.turn(**CUT | {"speed": [1, 2], "feed": [1, 2, 3]})


def test_a_bad_case_in_an_array_fails_alone():
    bad = {"feed": [0.2, -1, np.nan, 0.2], "material": ["c45", "c45", "c45", "cheese"]}
    with pytest.warns(ShearplaneWarning, match="3 of 4 cases"):
        result = shearplane.turn(**CUT | bad)
    assert np.isnan(result["cutting_force_n"]).tolist() == [False, True, True, True]
    assert result["error"][0] is None
    assert all(
        word in error
        for word, error in zip(["feed", "feed", "cheese"], result["error"][1:], strict=True)
    )


def test_warnings_are_pythons_and_point_at_the_caller():
    with pytest.warns(ShearplaneWarning, match="built-up edge") as caught:
        shearplane.turn(**CUT | {"speed": [20, 21, 200]})
    assert [warning.filename for warning in caught] == [__file__]
    assert "2 of 3 cases" in str(caught[0].message)


def test_help_comes_from_the_declarations():
    assert "feed_per_tooth" in inspect.signature(shearplane.mill).parameters
    assert "speed : m/min" in shearplane.turn.__doc__
    assert "- ``cutting_force_n``: Force on the tool along" in shearplane.turn.__doc__
    assert "web_thickness : mm, default 16%" in shearplane.drill.__doc__
    assert "max_power" not in inspect.signature(shearplane.calibrate).parameters
    assert shearplane.optimise.turn is shearplane.optimise_turn
    assert "c45" in shearplane.materials("1045")["name"]


def test_the_lock_is_released_and_ctrl_c_stops_a_long_run():
    # A job started in the background ignores SIGINT, and Python then sets no handler of its own.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer's thread needs the lock. All these cases would take many minutes.
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    speeds = np.linspace(300, 400, 1_000_000)
    cut = {"diameter": 20, "teeth": 2, "radial_depth": 10, "ktc": 600, "krc": 200}
    with pytest.raises(KeyboardInterrupt):
        shearplane.chatter(**cut, rpm=speeds, natural_frequency=900, damping=0.02, stiffness=2e6)


def test_a_saved_setup_gives_the_same_advice(tmp_path):
    file = tmp_path / "lathe.toml"
    job = {"material": "c45", "diameter": 40, "width": 3}
    first = shearplane.optimise_groove(**job, max_power="1.5kW", save_setup=file)
    again = shearplane.optimise_groove(setup=[file])
    assert again["power_load_percent"] == first["power_load_percent"] > 99
