"""Masks, and values that carry their own unit."""

import signal
import threading

import numpy as np
import pint
import pytest
import xarray as xr

import shearplane

UNITS = pint.UnitRegistry()
CUT = {"material": "c45", "speed": 200, "depth": 2}
FORCE = np.repeat([0.0, 0.8, 0.0], 1000)
TIME = np.arange(3000.0)


@pytest.mark.parametrize(
    "feed",
    [
        np.array([0.01, 0.02]) * UNITS.inch,
        np.array([0.01, 0.02]) * UNITS("inch / turn"),
        np.array([0.00254, 0.00508]) * UNITS.decimeter,
        xr.DataArray([254.0, 508.0], attrs={"units": "um"}),
    ],
)
def test_a_unit_is_converted_in_a_keyword_and_in_a_table(feed):
    for given in [{"feed": feed}, {"table": {"feed": feed}}]:
        assert shearplane.turn(**CUT, **given)["feed_mm"] == pytest.approx([0.254, 0.508])


def test_a_unit_of_another_kind_is_refused():
    for given in [{"feed": 0.2 * UNITS.newton}, {"table": {"feed": [0.2] * UNITS.newton}}]:
        with pytest.raises(shearplane.ShearplaneError, match="force"):
            shearplane.turn(**CUT, **given)


def test_a_masked_cell_is_blank():
    feed = np.ma.array([0.1, 0.9, 0.3], mask=[False, True, False])
    with pytest.warns(shearplane.ShearplaneWarning, match="blank"):
        force = shearplane.turn(table={"feed": feed}, **CUT)["cutting_force_n"]
    assert list(np.isnan(force)) == [False, True, False]


def test_a_recording_keeps_its_units_and_its_mask():
    dataset = xr.Dataset(
        {"Fz": ("time", FORCE, {"units": "kN"})}, coords={"time": ("time", TIME, {"units": "ms"})}
    )
    for recording in [dataset, dataset["Fz"], {"t": TIME * UNITS.ms, "Fz": FORCE * UNITS.kN}]:
        cut = shearplane.trace(recording)
        assert (cut["mean_fz_n"], cut["start_s"] < 2) == (pytest.approx(800), True)

    spiked = np.ma.masked_greater(np.where(TIME == 1500, 90.0, FORCE), 50)
    with pytest.warns(shearplane.ShearplaneWarning, match="blank"):
        assert shearplane.trace({"t [ms]": TIME, "Fz [kN]": spiked})["max_fz_n"] < 801


def test_an_unread_column_is_warned_of_beside_the_defaults():
    with pytest.warns(shearplane.ShearplaneWarning, match="`Verschleiss`.*wear"):
        shearplane.turn(table={"feed": [0.2], "Verschleiss": [0.3]}, **CUT)


def test_trace_takes_a_list_and_stops_on_ctrl_c(tmp_path):
    paths = [tmp_path / f"{number}.csv" for number in range(2)]
    for path in paths:
        table = np.column_stack([np.arange(300_000), np.repeat(FORCE, 100)])
        np.savetxt(path, table, "%g", ",", header="t [ms],Fz [kN]", comments="")
    assert shearplane.trace(paths)["mean_fz_n"] == pytest.approx([800, 800])

    # Ten thousand such files take minutes, unless the run is stopped.
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        shearplane.trace(paths * 5000)
