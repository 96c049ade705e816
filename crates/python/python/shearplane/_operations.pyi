# Written by `cargo xtask python --write-stubs`.

import os
from collections.abc import Mapping, Sequence
from typing import Any, Protocol, TypeAlias

from numpy.typing import ArrayLike

from ._material import Material
from ._result import Calibration, Result

class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...

_Table: TypeAlias = str | os.PathLike[str] | _Frame | Mapping[str, Any]
_Material: TypeAlias = str | os.PathLike[str] | Material

def turn(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    inclination: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    minor_angle: ArrayLike | None = None,
    nose_radius: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    chamfer_width: ArrayLike | None = None,
    chamfer_angle: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    work_temperature: ArrayLike | None = None,
    model: ArrayLike | None = None,
    friction: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    max_roughness: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Chip, three force components, temperatures and power of a turning cut.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    diameter : mm
        Diameter of the work.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    rake : degrees, default 0
        Orthogonal rake of the main edge.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination of the main edge.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    minor_angle : degrees, default 5
        Angle of the minor edge to the machined surface.
    nose_radius : mm, default 0.8
        Nose radius; 0 is a sharp tip.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    chamfer_width : mm, default 0
        Width of the edge's chamfer.
    chamfer_angle : degrees, default 0
        Angle of the chamfer from the rake face, as a magnitude.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    work_temperature : °C, default 25
        Temperature of the uncut work.
    model : auto or oxley or merchant or kienzle, default auto
        The model.
    friction : number, default 0.5
        Friction on the rake face, for model merchant.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    max_roughness : µm
        The largest roughness Ra to allow.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and cutting_force_n, feed_force_n, passive_force_n, power_w,
        rake_cutting_force_n, rake_feed_force_n, rake_passive_force_n, rake_friction,
        flank_cutting_force_n, flank_feed_force_n, flank_passive_force_n, shear_angle_deg,
        flow_angle_deg, chip_thickness_mm, chip_ratio, contact_length_mm, shear_strain,
        shear_stress_mpa, shear_zone_temperature_c, interface_temperature_c, uncut_area_mm2,
        mean_thickness_mm, cusp_height_mm, removal_rate_cm3_min, state, regime, backing_cuts,
        extrapolation, cutting_uncertainty_percent, thrust_uncertainty_percent,
        backing_laboratories, cutting_force_low_n, cutting_force_high_n, power_high_w,
        specific_force_mpa, catalogue_cutting_force_n, torque_nm, roughness_ra_um,
        power_load_percent, torque_load_percent, rpm_load_percent, force_load_percent,
        roughness_load_percent.
    """

def orthogonal(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    speed: ArrayLike | None = None,
    thickness: ArrayLike | None = None,
    width: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    inclination: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    chamfer_width: ArrayLike | None = None,
    chamfer_angle: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    work_temperature: ArrayLike | None = None,
    model: ArrayLike | None = None,
    friction: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Chip, forces and temperatures of a cut by one straight edge.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    speed : m/min
        Cutting speed.
    thickness : mm
        Uncut chip thickness.
    width : mm
        Width of cut.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination of the main edge.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    chamfer_width : mm, default 0
        Width of the edge's chamfer.
    chamfer_angle : degrees, default 0
        Angle of the chamfer from the rake face, as a magnitude.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    work_temperature : °C, default 25
        Temperature of the uncut work.
    model : auto or oxley or merchant or kienzle, default auto
        The model.
    friction : number, default 0.5
        Friction on the rake face, for model merchant.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and cutting_force_n, feed_force_n, passive_force_n, power_w,
        rake_cutting_force_n, rake_feed_force_n, rake_passive_force_n, rake_friction,
        flank_cutting_force_n, flank_feed_force_n, flank_passive_force_n, shear_angle_deg,
        flow_angle_deg, chip_thickness_mm, chip_ratio, contact_length_mm, shear_strain,
        shear_stress_mpa, shear_zone_temperature_c, interface_temperature_c, state, regime,
        backing_cuts, extrapolation, cutting_uncertainty_percent, thrust_uncertainty_percent,
        backing_laboratories, cutting_force_low_n, cutting_force_high_n, power_high_w,
        specific_force_mpa, catalogue_cutting_force_n.
    """

def mill(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    teeth: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed_per_tooth: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    radial_depth: ArrayLike | None = None,
    direction: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    runout: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    ktc: ArrayLike | None = None,
    krc: ArrayLike | None = None,
    kac: ArrayLike | None = None,
    kte: ArrayLike | None = None,
    kre: ArrayLike | None = None,
    kae: ArrayLike | None = None,
    corner_radius: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    table_feed: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces, torque and power of an end mill or a face mill over a revolution.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed_per_tooth : mm
        Feed per tooth.
    depth : mm
        Axial depth of cut.
    radial_depth : mm
        Radial depth of cut, or a share of the diameter such as 25%; a slot needs none.
    direction : down or up or slot, default down
        Down is climb milling, and up is conventional.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    runout : mm, default 0
        Radial runout, as a dial gauge shows it.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    ktc : MPa
        Tangential cutting coefficient; the six replace a material.
    krc : MPa
        Radial cutting coefficient.
    kac : MPa, default 0
        Axial cutting coefficient.
    kte : N/mm, default 0
        Tangential edge coefficient.
    kre : N/mm, default 0
        Radial edge coefficient.
    kae : N/mm, default 0
        Axial edge coefficient.
    corner_radius : mm, default 0
        Radius of the corner or of a round insert; half the diameter is a ball.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    table_feed : mm/min
        Feed per minute; it replaces the feed per tooth.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and mean_feed_force_n, mean_normal_force_n, mean_axial_force_n,
        peak_force_n, mean_torque_nm, peak_torque_nm, power_w, peak_power_w, entry_angle_deg,
        exit_angle_deg, mean_thickness_mm, max_thickness_mm, feed_against_thinning_mm,
        removal_rate_cm3_min, ploughing_arc_percent, ploughing_energy_percent,
        edge_energy_percent, state, regime, backing_cuts, extrapolation,
        cutting_uncertainty_percent, thrust_uncertainty_percent, backing_laboratories,
        power_high_w, power_load_percent, torque_load_percent, rpm_load_percent,
        force_load_percent, peak_feed_force_n, peak_normal_force_n, peak_axial_force_n,
        effective_diameter_mm, effective_speed_m_min.
    """

def drill(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    point_angle: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    web_thickness: ArrayLike | None = None,
    chisel_length: ArrayLike | None = None,
    pilot_diameter: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Thrust, torque and power of a twist drill.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the cutter.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed : mm
        Feed per revolution.
    point_angle : degrees, default 118
        The whole angle between the lips.
    helix : degrees, default 30
        Helix angle of the flutes, at the margin.
    web_thickness : mm
        The distance between the lips, or a share of the diameter [default: 16%].
    chisel_length : mm
        The whole chisel edge; a shorter one is a thinned point [default: 1.22 webs].
    pilot_diameter : mm, default 0
        The hole that is there already.
    edge_radius : mm, default 0.01
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and thrust_n, torque_nm, power_w, chisel_thrust_percent,
        chisel_torque_percent, removal_rate_cm3_min, state, regime, backing_cuts, extrapolation,
        cutting_uncertainty_percent, thrust_uncertainty_percent, backing_laboratories,
        thrust_low_n, thrust_high_n, torque_low_nm, torque_high_nm, power_high_w,
        power_load_percent, torque_load_percent, rpm_load_percent, force_load_percent.
    """

def chatter(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    teeth: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    corner_radius: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed_per_tooth: ArrayLike | None = None,
    table_feed: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    radial_depth: ArrayLike | None = None,
    direction: ArrayLike | None = None,
    modes: _Table | ArrayLike | None = None,
    natural_frequency: ArrayLike | None = None,
    damping: ArrayLike | None = None,
    stiffness: ArrayLike | None = None,
    frf_x: _Table | ArrayLike | None = None,
    frf_y: _Table | ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    ktc: ArrayLike | None = None,
    krc: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """The depth at which milling chatters; a sweep of rpm draws the stability lobes.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth.
    corner_radius : mm, default 0
        Radius of the corner or of a round insert; half the diameter is a ball.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed_per_tooth : mm
        Feed per tooth.
    table_feed : mm/min
        Feed per minute; it replaces the feed per tooth.
    depth : mm
        Axial depth of cut.
    radial_depth : mm
        Radial depth of cut, or a share of the diameter such as 25%; a slot needs none.
    direction : down or up or slot, default down
        Down is climb milling, and up is conventional.
    modes : file
        A table of modes: direction (x is along the feed), frequency_hz, damping_ratio,
        stiffness_n_m.
    natural_frequency : Hz
        One mode, alike in both directions: its frequency.
    damping : number
        Its damping ratio, as in 0.03 or 3%.
    stiffness : N/m
        Its stiffness, as in 2e7 or 20N/um.
    frf_x : file
        A tap test along the feed: frequency_hz, real_m_n, imaginary_m_n.
    frf_y : file
        A tap test across the feed.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    ktc : MPa
        Tangential cutting coefficient; the six replace a material.
    krc : MPa
        Radial cutting coefficient.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and limit_depth_mm, chatter_frequency_hz, instability, multiplier, verdict,
        limit_depth_low_mm, limit_depth_high_mm, fit_error_x_percent, fit_error_y_percent,
        state.
    """

def optimise_turn(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    inclination: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    minor_angle: ArrayLike | None = None,
    nose_radius: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    chamfer_width: ArrayLike | None = None,
    chamfer_angle: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    work_temperature: ArrayLike | None = None,
    model: ArrayLike | None = None,
    friction: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    max_roughness: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """The speed, feed and depth of turning that remove most within the limits.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    diameter : mm
        Diameter of the work.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    rake : degrees, default 0
        Orthogonal rake of the main edge.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination of the main edge.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    minor_angle : degrees, default 5
        Angle of the minor edge to the machined surface.
    nose_radius : mm, default 0.8
        Nose radius; 0 is a sharp tip.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    chamfer_width : mm, default 0
        Width of the edge's chamfer.
    chamfer_angle : degrees, default 0
        Angle of the chamfer from the rake face, as a magnitude.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    work_temperature : °C, default 25
        Temperature of the uncut work.
    model : auto or oxley or merchant or kienzle, default auto
        The model.
    friction : number, default 0.5
        Friction on the rake face, for model merchant.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    max_roughness : µm
        The largest roughness Ra to allow.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and cutting_force_n, feed_force_n, passive_force_n, power_w,
        rake_cutting_force_n, rake_feed_force_n, rake_passive_force_n, rake_friction,
        flank_cutting_force_n, flank_feed_force_n, flank_passive_force_n, shear_angle_deg,
        flow_angle_deg, chip_thickness_mm, chip_ratio, contact_length_mm, shear_strain,
        shear_stress_mpa, shear_zone_temperature_c, interface_temperature_c, uncut_area_mm2,
        mean_thickness_mm, cusp_height_mm, removal_rate_cm3_min, state, regime, backing_cuts,
        extrapolation, cutting_uncertainty_percent, thrust_uncertainty_percent,
        backing_laboratories, cutting_force_low_n, cutting_force_high_n, power_high_w,
        specific_force_mpa, catalogue_cutting_force_n, torque_nm, roughness_ra_um,
        power_load_percent, torque_load_percent, rpm_load_percent, force_load_percent,
        roughness_load_percent, binding_limits, speed_low_m_min, speed_high_m_min, feed_low_mm,
        feed_high_mm, depth_low_mm, depth_high_mm, range_source.
    """

def optimise_mill(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    teeth: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed_per_tooth: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    radial_depth: ArrayLike | None = None,
    direction: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    runout: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    ktc: ArrayLike | None = None,
    krc: ArrayLike | None = None,
    kac: ArrayLike | None = None,
    kte: ArrayLike | None = None,
    kre: ArrayLike | None = None,
    kae: ArrayLike | None = None,
    corner_radius: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    table_feed: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    modes: _Table | ArrayLike | None = None,
    natural_frequency: ArrayLike | None = None,
    damping: ArrayLike | None = None,
    stiffness: ArrayLike | None = None,
    frf_x: _Table | ArrayLike | None = None,
    frf_y: _Table | ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """The speed, feed and depths of milling that remove most within the limits.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed_per_tooth : mm
        Feed per tooth.
    depth : mm
        Axial depth of cut.
    radial_depth : mm
        Radial depth of cut, or a share of the diameter such as 25%; a slot needs none.
    direction : down or up or slot, default down
        Down is climb milling, and up is conventional.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    runout : mm, default 0
        Radial runout, as a dial gauge shows it.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    ktc : MPa
        Tangential cutting coefficient; the six replace a material.
    krc : MPa
        Radial cutting coefficient.
    kac : MPa, default 0
        Axial cutting coefficient.
    kte : N/mm, default 0
        Tangential edge coefficient.
    kre : N/mm, default 0
        Radial edge coefficient.
    kae : N/mm, default 0
        Axial edge coefficient.
    corner_radius : mm, default 0
        Radius of the corner or of a round insert; half the diameter is a ball.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    table_feed : mm/min
        Feed per minute; it replaces the feed per tooth.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    modes : file
        A table of modes: direction (x is along the feed), frequency_hz, damping_ratio,
        stiffness_n_m.
    natural_frequency : Hz
        One mode, alike in both directions: its frequency.
    damping : number
        Its damping ratio, as in 0.03 or 3%.
    stiffness : N/m
        Its stiffness, as in 2e7 or 20N/um.
    frf_x : file
        A tap test along the feed: frequency_hz, real_m_n, imaginary_m_n.
    frf_y : file
        A tap test across the feed.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and mean_feed_force_n, mean_normal_force_n, mean_axial_force_n,
        peak_force_n, mean_torque_nm, peak_torque_nm, power_w, peak_power_w, entry_angle_deg,
        exit_angle_deg, mean_thickness_mm, max_thickness_mm, feed_against_thinning_mm,
        removal_rate_cm3_min, ploughing_arc_percent, ploughing_energy_percent,
        edge_energy_percent, state, regime, backing_cuts, extrapolation,
        cutting_uncertainty_percent, thrust_uncertainty_percent, backing_laboratories,
        power_high_w, power_load_percent, torque_load_percent, rpm_load_percent,
        force_load_percent, peak_feed_force_n, peak_normal_force_n, peak_axial_force_n,
        effective_diameter_mm, effective_speed_m_min, binding_limits, speed_low_m_min,
        speed_high_m_min, feed_low_mm, feed_high_mm, depth_low_mm, depth_high_mm, range_source,
        fit_error_x_percent, fit_error_y_percent, limit_depth_mm, chatter_frequency_hz,
        instability, limit_depth_low_mm, limit_depth_high_mm, multiplier, verdict.
    """

def optimise_drill(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    point_angle: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    web_thickness: ArrayLike | None = None,
    chisel_length: ArrayLike | None = None,
    pilot_diameter: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """The speed and feed of drilling that remove most within the limits.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the cutter.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed : mm
        Feed per revolution.
    point_angle : degrees, default 118
        The whole angle between the lips.
    helix : degrees, default 30
        Helix angle of the flutes, at the margin.
    web_thickness : mm
        The distance between the lips, or a share of the diameter [default: 16%].
    chisel_length : mm
        The whole chisel edge; a shorter one is a thinned point [default: 1.22 webs].
    pilot_diameter : mm, default 0
        The hole that is there already.
    edge_radius : mm, default 0.01
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and thrust_n, torque_nm, power_w, chisel_thrust_percent,
        chisel_torque_percent, removal_rate_cm3_min, state, regime, backing_cuts, extrapolation,
        cutting_uncertainty_percent, thrust_uncertainty_percent, backing_laboratories,
        thrust_low_n, thrust_high_n, torque_low_nm, torque_high_nm, power_high_w,
        power_load_percent, torque_load_percent, rpm_load_percent, force_load_percent,
        binding_limits, speed_low_m_min, speed_high_m_min, feed_low_mm, feed_high_mm,
        depth_low_mm, depth_high_mm, range_source.
    """

def section(
    *,
    feed: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    minor_angle: ArrayLike | None = None,
    nose_radius: ArrayLike | None = None,
    shear_angle: ArrayLike | None = None,
    flow_angle: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    inclination: ArrayLike | None = None,
    side_rake: ArrayLike | None = None,
    back_rake: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Chip section, flow angle and shear surface in turning (Petrushin and Gubaidulina).

    Parameters
    ----------
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    minor_angle : degrees, default 5
        Angle of the minor edge to the machined surface.
    nose_radius : mm, default 0.8
        Nose radius; 0 is a sharp tip.
    shear_angle : degrees
        Mean shear angle Φ; without it, only the section is given.
    flow_angle : degrees
        Chip flow, in plan from the feed axis [default: predicted].
    rake : degrees, default 0
        Orthogonal rake of the main edge.
    inclination : degrees, default 0
        Inclination of the main edge.
    side_rake : degrees, default 0
        Side rake; with the back rake, it replaces rake and inclination.
    back_rake : degrees, default 0
        Back rake.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and uncut_area_mm2, edge_length_mm, cusp_height_mm, max_thickness_mm,
        flow_rake_deg, colwell_flow_angle_deg, shear_surface_area_mm2, projection_x_mm2,
        projection_y_mm2, chip_area_mm2.
    """

def shear_angle(
    *,
    rake: ArrayLike | None = None,
    variant: ArrayLike | None = None,
    thickness: ArrayLike | None = None,
    shortening: ArrayLike | None = None,
    thickening: ArrayLike | None = None,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    temperature: ArrayLike | None = None,
    specimen: str | Sequence[str] | Mapping[str, str] | None = None,
    yield_ratio: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Shear angle of low-plasticity alloys from their hot ductility (Manovitsky).

    Parameters
    ----------
    rake : degrees, default 0
        Normal rake.
    variant : published or printed or centroid, default published
        Which reading of the paper's equations.
    thickness : mm
        Uncut thickness, for the shear line's length.
    shortening : number
        Strain along the cut at cutting temperature, as 0.61 or 61%.
    thickening : number
        Strain across the cut at cutting temperature.
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    temperature : °C
        Cutting temperature; with a material, it gives δ and ψ.
    specimen : text
        Words that pick one of the material's δ/ψ series [default: its first].
    yield_ratio : number
        Yield over tensile strength, for the plasticity class [default: the material's].
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and shear_angle_deg, chip_ratio, shear_line_mm, action_angle_deg,
        friction_angle_deg, rosenberg_friction, plasticity.
    """

def split(
    *,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    cutting_force: ArrayLike | None = None,
    feed_force: ArrayLike | None = None,
    passive_force: ArrayLike | None = None,
    flank_cutting_force: ArrayLike | None = None,
    flank_feed_force: ArrayLike | None = None,
    flank_passive_force: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces and friction on the rake face and the flank, from measured forces (Shaturov and
    Sukhotsky).

    Parameters
    ----------
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    cutting_force : N
        Total cutting force.
    feed_force : N
        Total feed force.
    passive_force : N, default 0
        Total passive force; a straight cut has none.
    flank_cutting_force : N
        Cutting force on the flank.
    flank_feed_force : N
        Feed force on the flank.
    flank_passive_force : N, default 0
        Passive force on the flank.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and rake_cutting_force_n, rake_feed_force_n, rake_passive_force_n,
        rake_thrust_n, rake_friction_force_n, rake_normal_force_n, rake_friction,
        flank_thrust_n, flank_friction_force_n, flank_normal_force_n, flank_friction.
    """

def plough(
    *,
    edge_radius: ArrayLike | None = None,
    thickness: ArrayLike | None = None,
    width: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    plastic_friction: ArrayLike | None = None,
    sliding_friction: ArrayLike | None = None,
    recovery_length: ArrayLike | None = None,
    elastic_modulus: ArrayLike | None = None,
    lode: ArrayLike | None = None,
    flow_stress: ArrayLike | None = None,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    speed: ArrayLike | None = None,
    temperature: ArrayLike | None = None,
    feed_per_tooth: ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Force, stress and strain under a rounded edge that makes no chip yet (Kim, Shchelkunov
    and Breev).

    Parameters
    ----------
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    thickness : mm
        How deep the edge has sunk, up to its radius.
    width : mm
        Width of cut.
    helix : degrees, default 0
        Helix angle of the teeth.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    plastic_friction : number, default 0.3
        Plastic friction factor on the edge, up to 0.5.
    sliding_friction : number, default 0.2
        Sliding friction behind the edge.
    recovery_length : mm
        Elastic contact behind the edge [default: estimated].
    elastic_modulus : MPa
        Young's modulus of the work, for that estimate [default: its class's, or steel's].
    lode : number, default 1.1547005383792517
        Lode factor.
    flow_stress : MPa
        A constant flow stress, in place of a material.
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    speed : m/min
        Cutting speed.
    temperature : °C, default 25
        Contact temperature.
    feed_per_tooth : mm
        Feed per tooth.
    diameter : mm
        Diameter of the cutter.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and ploughing_force_n, zone_radius_mm, zone_overhang_mm, contact_length_mm,
        mean_strain, strain_rate_per_s, estimated_radius_mm, estimated_overhang_mm,
        printed_overhang_mm, time_s, rotation_deg, state.
    """

def oblique_turn(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    inclination: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    flow_angle: ArrayLike | None = None,
    shear_stress: ArrayLike | None = None,
    friction_stress: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Hard turning with one straight, inclined edge (Manokhin and Klimenko).

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the work.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    inclination : degrees
        Angle of the edge to the work's axis.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    flow_angle : degrees
        Chip flow, on the rake face from the edge's normal [default: predicted].
    shear_stress : MPa
        Stress on the shear plane [default: from the material].
    friction_stress : MPa
        Friction stress on the rake face [default: from the material].
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    plot_x : column
        The column along the plot [default: the input with the most values].
    plot_y : columns
        The columns to draw, with commas between [default: the main results].
    plot_by : columns
        The columns that tell curves apart [default: the other inputs that change].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and cutting_force_n, feed_force_n, passive_force_n, power_w,
        rake_cutting_force_n, rake_feed_force_n, rake_passive_force_n, rake_friction,
        flank_cutting_force_n, flank_feed_force_n, flank_passive_force_n,
        kinematic_clearance_deg, flank_contact_mm, edge_length_mm, uncut_area_mm2,
        max_thickness_mm, shear_angle_deg, chip_ratio, shear_strain, normal_shear_strain,
        tangential_shear_strain, actual_rake_deg, shear_zone_temperature_c,
        interface_temperature_c, mean_flow_angle_deg, replaced_area_share,
        kinematic_edge_radius_mm, state.
    """

def trace(
    *recordings: _Table | ArrayLike,
    table: _Table | None = None,
    axes: str | Sequence[str] | Mapping[str, str] | None = None,
    from_: ArrayLike | None = None,
    to: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    sample_rate: ArrayLike | None = None,
    low_pass: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    feed_stop: bool | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
) -> Result:
    """Steady forces from dynamometer recordings, and friction from a feed stop.

    Parameters
    ----------
    *recordings : paths or arrays
        Delimited text, LabVIEW .lvm, TDMS, MATLAB .mat or workbooks. Or a data frame, a mapping
        of channels, or an array with a channel a column.
    axes : text
        Channels to forces, with sign and gain: cutting=Fz,feed=Fx,passive=-2.5*Fy. For milling:
        feed, normal, axial. For drilling: thrust, torque.
    from_ : s
        Start of the steady part [default: found].
    to : s
        End of the steady part [default: found].
    rpm : rev/min
        Spindle speed; means are then over whole revolutions.
    sample_rate : Hz
        For a file with no time column.
    low_pass : Hz
        Cutoff of a zero-phase low-pass filter [default: none].
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    feed : mm
        Feed per revolution.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    feed_stop : bool
        Find the flank forces where the feed was stopped; needs axes and rpm.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and cut, start_s, end_s, stop_s, knee_s, ramp_revolutions,
        elastic_deflection_mm, flank_cutting_force_n, flank_feed_force_n, flank_passive_force_n,
        flank_cutting_force_uncertainty_n, flank_feed_force_uncertainty_n,
        flank_passive_force_uncertainty_n, flank_thrust_n, flank_friction_force_n,
        flank_normal_force_n, flank_friction, rake_cutting_force_n, rake_feed_force_n,
        rake_passive_force_n, rake_thrust_n, rake_friction_force_n, rake_normal_force_n,
        rake_friction.
    """

def calibrate(
    table: _Table,
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    depth: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    inclination: ArrayLike | None = None,
    entering_angle: ArrayLike | None = None,
    minor_angle: ArrayLike | None = None,
    nose_radius: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    chamfer_width: ArrayLike | None = None,
    chamfer_angle: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    insert: ArrayLike | None = None,
    holder: ArrayLike | None = None,
    work_temperature: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    max_roughness: ArrayLike | None = None,
    thickness: ArrayLike | None = None,
    width: ArrayLike | None = None,
    teeth: ArrayLike | None = None,
    helix: ArrayLike | None = None,
    feed_per_tooth: ArrayLike | None = None,
    radial_depth: ArrayLike | None = None,
    direction: ArrayLike | None = None,
    runout: ArrayLike | None = None,
    corner_radius: ArrayLike | None = None,
    table_feed: ArrayLike | None = None,
    point_angle: ArrayLike | None = None,
    web_thickness: ArrayLike | None = None,
    chisel_length: ArrayLike | None = None,
    pilot_diameter: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
) -> Calibration:
    """Fit a material to measured cuts, or milling coefficients to mean forces.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    diameter : mm
        Diameter of the work.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    rake : degrees, default 0
        Orthogonal rake of the main edge.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination of the main edge.
    entering_angle : degrees, default 90
        Angle of the main edge to the feed.
    minor_angle : degrees, default 5
        Angle of the minor edge to the machined surface.
    nose_radius : mm, default 0.8
        Nose radius; 0 is a sharp tip.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    chamfer_width : mm, default 0
        Width of the edge's chamfer.
    chamfer_angle : degrees, default 0
        Angle of the chamfer from the rake face, as a magnitude.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV [default: the grade's].
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The turning holder's ISO code, such as PCLNR2525M12 or PCLNR.
    work_temperature : °C, default 25
        Temperature of the uncut work.
    max_power : W
        The motor's power, as in 11kW.
    efficiency : number, default 0.8
        The share of that which reaches the cut.
    max_torque : N·m
        The spindle's torque.
    max_rpm : rev/min
        The spindle's top speed.
    max_force : N
        The largest resultant force to allow; in drilling, thrust.
    max_roughness : µm
        The largest roughness Ra to allow.
    thickness : mm
        Uncut chip thickness.
    width : mm
        Width of cut.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth.
    feed_per_tooth : mm
        Feed per tooth.
    radial_depth : mm
        Radial depth of cut, or a share of the diameter such as 25%; a slot needs none.
    direction : down or up or slot, default down
        Down is climb milling, and up is conventional.
    runout : mm, default 0
        Radial runout, as a dial gauge shows it.
    corner_radius : mm, default 0
        Radius of the corner or of a round insert; half the diameter is a ball.
    table_feed : mm/min
        Feed per minute; it replaces the feed per tooth.
    point_angle : degrees, default 118
        The whole angle between the lips.
    web_thickness : mm
        The distance between the lips, or a share of the diameter [default: 16%].
    chisel_length : mm
        The whole chisel edge; a shorter one is a thinned point [default: 1.22 webs].
    pilot_diameter : mm, default 0
        The hole that is there already.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name
        The workbook's sheet, or the TDMS group [default: detected].
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark
        The table's decimal mark: point or comma [default: detected].
    encoding : name
        The file's encoding, such as windows-1251 [default: detected].
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Calibration
        The inputs, and cutting_force_n, feed_force_n, passive_force_n, cutting_force_before_n,
        feed_force_before_n, passive_force_before_n, cutting_force_left_out_n,
        feed_force_left_out_n, passive_force_left_out_n, kc11_mpa, mc, kf11_mpa, mf, kp11_mpa,
        mp, state, mean_feed_force_n, mean_normal_force_n, mean_axial_force_n,
        fitted_miss_percent, left_out_miss_percent, thrust_n, torque_nm, thrust_before_n,
        torque_before_nm, thrust_left_out_n, torque_left_out_nm.
    """

class optimise:
    turn = staticmethod(optimise_turn)
    mill = staticmethod(optimise_mill)
    drill = staticmethod(optimise_drill)
