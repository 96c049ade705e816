# Written by `cargo xtask python --write-stubs`.

import os
from collections.abc import Iterable, Mapping, Sequence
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
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    max_roughness: ArrayLike | None = None,
    length: ArrayLike | None = None,
    support: ArrayLike | None = None,
    bar_diameter: ArrayLike | None = None,
    bar_material: ArrayLike | None = None,
    stick_out: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    max_roughness : µm
        The largest roughness Ra to allow.
    length : mm, default three diameters
        Unsupported length of the work, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the work is held; tailstock is a chuck with a tailstock.
    bar_diameter : mm
        Diameter of a boring bar. With it the cut is boring, and diameter is the bore's.
    bar_material : steel or carbide or damped, default steel
        What the boring bar is made of.
    stick_out : mm, default four bar diameters
        Overhang of the boring bar.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``flow_angle_deg``: Chip flow angle: from the edge's normal in a straight cut, from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``contact_length_mm``: Length over which the chip touches the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature between the chip and the rake face.
        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``cusp_height_mm``: Height of the ridges between two passes, from the geometry alone.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Low end of the 90 % prediction interval of the cutting force.
        - ``cutting_force_high_n``: High end of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``specific_force_mpa``: Specific cutting force: cutting force over the uncut chip's
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the tool catalogues' Kienzle formula,
          for comparison.
        - ``torque_nm``: Spindle torque; it needs the work's diameter.
        - ``roughness_ra_um``: Arithmetic mean roughness Ra to expect.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``roughness_load_percent``: Roughness Ra as a share of the largest allowed.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``diameter_error_um``: Diameter error of largest size along the work; positive where
          material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          work.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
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
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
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
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Thrust force, normal to the machined surface.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``flow_angle_deg``: Chip flow angle: from the edge's normal in a straight cut, from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``contact_length_mm``: Length over which the chip touches the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature between the chip and the rake face.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Low end of the 90 % prediction interval of the cutting force.
        - ``cutting_force_high_n``: High end of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``specific_force_mpa``: Specific cutting force: cutting force over the uncut chip's
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the tool catalogues' Kienzle formula,
          for comparison.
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
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    stick_out: ArrayLike | None = None,
    flute_length: ArrayLike | None = None,
    shank_diameter: ArrayLike | None = None,
    holder_stiffness: ArrayLike | None = None,
    work_stiffness: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
        Helix angle of the teeth. A helical mill with no insert is a solid end mill, whose
        default edge is keener: 10° of rake and 7 µm, or 17° and 5 µm in aluminium.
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
    direction : down or up or slot or centred, default down
        Down is climb milling, and up is conventional; centred runs along the middle of work as
        wide as the radial depth.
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    stick_out : mm, default the flute length plus one diameter
        From the holder's face to the cutter's tip.
    flute_length : mm, default that of DIN 6527, or the depth
        Length of the cutting edges along the axis.
    shank_diameter : mm, default the cutter's, and at least 3 mm
        Diameter of the shank, or of a neck behind the flutes.
    holder_stiffness : N/m, default 20N/um
        Stiffness of the holder and the spindle across the axis, as in 15N/um.
    work_stiffness : N/m, default rigid
        Stiffness of the work at the cut, as in 5N/um for a thin wall.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``mean_feed_force_n``: Mean force over a revolution, positive against the feed.
        - ``mean_normal_force_n``: Mean force across the feed, positive towards the side where
          teeth enter a slot.
        - ``mean_axial_force_n``: Mean force along the axis, positive when it pulls the cutter
          towards its tip.
        - ``peak_force_n``: Largest resultant force in a revolution.
        - ``mean_torque_nm``: Mean spindle torque over a revolution.
        - ``peak_torque_nm``: Largest spindle torque in a revolution.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``peak_power_w``: Largest cutting power in a revolution.
        - ``entry_angle_deg``: Immersion angle at which a tooth enters the work.
        - ``exit_angle_deg``: Immersion angle at which a tooth leaves the work.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``feed_against_thinning_mm``: Feed per tooth that makes the thickest chip equal to the
          given feed per tooth.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``ploughing_arc_percent``: Share of the arc of contact in which a tooth makes no chip.
        - ``ploughing_energy_percent``: Share of the energy that is spent where a tooth makes no
          chip.
        - ``edge_energy_percent``: Share of the energy that the rounded edge and the flank
          spend.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``peak_feed_force_n``: Largest magnitude of the force along the feed.
        - ``peak_normal_force_n``: Largest magnitude of the force across the feed.
        - ``peak_axial_force_n``: Largest magnitude of the force along the cutter's axis.
        - ``effective_diameter_mm``: Largest diameter of the cutter that is in the cut.
        - ``effective_speed_m_min``: Cutting speed at the effective diameter.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``wall_error_um``: Error of largest size along the wall; positive where material is
          left.
        - ``wall_form_um``: Range of the wall error from the top of the wall to its bottom.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          work.
        - ``tool_stiffness_n_um``: Stiffness at the tip of the cutter in its holder.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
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
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    stick_out: ArrayLike | None = None,
    hole_depth: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    web_thickness : mm, default 16%
        The distance between the lips, or a share of the diameter.
    chisel_length : mm, default 1.22 webs
        The whole chisel edge; a shorter one is a thinned point.
    pilot_diameter : mm, default 0
        The hole that is there already.
    edge_radius : mm, default 0.01
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    stick_out : mm, default a jobber drill's flutes or the hole, plus one diameter
        From the holder's face to the drill's point.
    hole_depth : mm
        Depth of the hole.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``thrust_n``: Axial force on the drill, against the feed.
        - ``torque_nm``: Torque on the drill.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``chisel_thrust_percent``: The chisel edge's share of the thrust.
        - ``chisel_torque_percent``: The chisel edge's share of the torque.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``thrust_low_n``: Low end of the 90 % prediction interval of the thrust.
        - ``thrust_high_n``: High end of the 90 % prediction interval of the thrust.
        - ``torque_low_nm``: Low end of the 90 % prediction interval of the torque.
        - ``torque_high_nm``: High end of the 90 % prediction interval of the torque.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``torsional_stress_mpa``: Shear stress that the torque causes in the fluted section.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
        - ``buckling_load_percent``: A drill's thrust as a share of half its buckling load.
    """

def groove(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    width: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    chamfer_width: ArrayLike | None = None,
    chamfer_angle: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    length: ArrayLike | None = None,
    support: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces, torque and power of a grooving or parting blade, as it enters the work; the
    blade's strength is not checked.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the work.
    width : mm
        Width of the blade.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed : mm
        Feed per revolution.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    chamfer_width : mm, default 0
        Width of the edge's chamfer.
    chamfer_angle : degrees, default 0
        Angle of the chamfer from the rake face, as a magnitude.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    length : mm, default three diameters
        Unsupported length of the work, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the work is held; tailstock is a chuck with a tailstock.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Thrust force, normal to the machined surface.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``flow_angle_deg``: Chip flow angle: from the edge's normal in a straight cut, from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``contact_length_mm``: Length over which the chip touches the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature between the chip and the rake face.
        - ``torque_nm``: Spindle torque; it needs the work's diameter.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Low end of the 90 % prediction interval of the cutting force.
        - ``cutting_force_high_n``: High end of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``specific_force_mpa``: Specific cutting force: cutting force over the uncut chip's
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the tool catalogues' Kienzle formula,
          for comparison.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``diameter_error_um``: Diameter error of largest size along the work; positive where
          material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          work.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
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
    frf: _Table | ArrayLike | None = None,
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
    min_rpm: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    frf_unit: str | Sequence[str] | Mapping[str, str] | None = None,
    frf_band: str | Sequence[str] | Mapping[str, str] | None = None,
    sample_rate: ArrayLike | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """The depth at which milling chatters; without a speed, the best speeds and the stability
    lobes.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth. A helical mill with no insert is a solid end mill, whose
        default edge is keener: 10° of rake and 7 µm, or 17° and 5 µm in aluminium.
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
    direction : down or up or slot or centred, default down
        Down is climb milling, and up is conventional; centred runs along the middle of work as
        wide as the radial depth.
    modes : file
        A table of modes: direction (x is along the feed), frequency_hz, damping_ratio, and
        stiffness_n_m or modal_mass_kg.
    natural_frequency : Hz
        One mode, alike in both directions: its frequency.
    damping : number
        Its damping ratio, as in 0.03 or 3%.
    stiffness : N/m
        Its stiffness, as in 2e7 or 20N/um.
    frf_x : file
        A tap test at the tool's tip, along the feed: a frequency response or the raw hammer
        hits, as text, a workbook, .frf, .uff, .mat, .lvm or .tdms.
    frf_y : file
        A tap test across the feed.
    frf : file
        One file for both directions: it holds x and y, or one tap test that stands for both.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_rpm : rev/min
        The spindle's top speed.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    frf_unit : unit, default the file's
        Unit of the tap tests, which also tells their kind: m/N, um/N, mm/s/N, m/s2/N, g/N, ….
    frf_band : low..high, default all that stand clear of the noise
        Fit only these frequencies of the tap tests, as in 80..5000.
    sample_rate : Hz
        Sample rate of a raw hammer test that has no time column.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``limit_depth_mm``: Least axial depth at which the cut chatters at this spindle speed.
        - ``chatter_frequency_hz``: Frequency of the vibration at the limiting depth.
        - ``instability``: Kind of instability at the limiting depth.
        - ``multiplier``: Growth of a vibration from tooth to tooth (Floquet multiplier); above
          1 is chatter.
        - ``verdict``: `stable` or `chatter` at the given depth; `uncertain` if a tap test seems
          to leave out a mode.
        - ``limit_depth_low_mm``: Low end of the 90 % prediction interval of the limiting depth.
        - ``limit_depth_high_mm``: High end of the 90 % prediction interval of the limiting
          depth.
        - ``fit_error_x_percent``: Misfit of the modes to the tap test along the feed.
        - ``fit_error_y_percent``: Misfit of the modes to the tap test across the feed.
        - ``state``: Heat treatment or condition of the work material.
        - ``best_speed_rpm``: Spindle speed of the highest lobe in a range of speeds.
        - ``best_speed_limit_mm``: Limiting depth at the best speed.
        - ``second_best_speed_rpm``: Spindle speed of the second highest lobe.
        - ``second_best_speed_limit_mm``: Limiting depth at the second best speed.
        - ``third_best_speed_rpm``: Spindle speed of the third highest lobe.
        - ``third_best_speed_limit_mm``: Limiting depth at the third best speed.
        - ``best_speed_safe_depth_mm``: Depth to cut at the best speed: the lowest limit within
          2 % of it, at the low end of its interval, less a tenth.
        - ``second_best_speed_safe_depth_mm``: Depth to cut at the second best speed.
        - ``third_best_speed_safe_depth_mm``: Depth to cut at the third best speed.
        - ``any_speed_safe_depth_mm``: Depth that is stable at every speed of the range, with
          the same margins.
        - ``searched_from_rpm``: Lowest spindle speed of the lobes.
        - ``searched_to_rpm``: Highest spindle speed of the lobes.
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
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    max_roughness: ArrayLike | None = None,
    length: ArrayLike | None = None,
    support: ArrayLike | None = None,
    bar_diameter: ArrayLike | None = None,
    bar_material: ArrayLike | None = None,
    stick_out: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    max_roughness : µm
        The largest roughness Ra to allow.
    length : mm, default three diameters
        Unsupported length of the work, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the work is held; tailstock is a chuck with a tailstock.
    bar_diameter : mm
        Diameter of a boring bar. With it the cut is boring, and diameter is the bore's.
    bar_material : steel or carbide or damped, default steel
        What the boring bar is made of.
    stick_out : mm, default four bar diameters
        Overhang of the boring bar.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``flow_angle_deg``: Chip flow angle: from the edge's normal in a straight cut, from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``contact_length_mm``: Length over which the chip touches the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature between the chip and the rake face.
        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``cusp_height_mm``: Height of the ridges between two passes, from the geometry alone.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Low end of the 90 % prediction interval of the cutting force.
        - ``cutting_force_high_n``: High end of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``specific_force_mpa``: Specific cutting force: cutting force over the uncut chip's
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the tool catalogues' Kienzle formula,
          for comparison.
        - ``torque_nm``: Spindle torque; it needs the work's diameter.
        - ``roughness_ra_um``: Arithmetic mean roughness Ra to expect.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``roughness_load_percent``: Roughness Ra as a share of the largest allowed.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``diameter_error_um``: Diameter error of largest size along the work; positive where
          material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          work.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
        - ``binding_limits``: The limits and the ends of ranges that stop a higher removal rate.
        - ``not_checked``: What can spoil this cut and was not checked.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth that was searched.
        - ``radial_depth_high_mm``: Highest radial depth that was searched.
        - ``range_source``: Where each range that was searched comes from.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning it needs
          the diameter.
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
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    stick_out: ArrayLike | None = None,
    flute_length: ArrayLike | None = None,
    shank_diameter: ArrayLike | None = None,
    holder_stiffness: ArrayLike | None = None,
    work_stiffness: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    modes: _Table | ArrayLike | None = None,
    natural_frequency: ArrayLike | None = None,
    damping: ArrayLike | None = None,
    stiffness: ArrayLike | None = None,
    frf_x: _Table | ArrayLike | None = None,
    frf_y: _Table | ArrayLike | None = None,
    frf: _Table | ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    frf_unit: str | Sequence[str] | Mapping[str, str] | None = None,
    frf_band: str | Sequence[str] | Mapping[str, str] | None = None,
    sample_rate: ArrayLike | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
        Helix angle of the teeth. A helical mill with no insert is a solid end mill, whose
        default edge is keener: 10° of rake and 7 µm, or 17° and 5 µm in aluminium.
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
    direction : down or up or slot or centred, default down
        Down is climb milling, and up is conventional; centred runs along the middle of work as
        wide as the radial depth.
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    stick_out : mm, default the flute length plus one diameter
        From the holder's face to the cutter's tip.
    flute_length : mm, default that of DIN 6527, or the depth
        Length of the cutting edges along the axis.
    shank_diameter : mm, default the cutter's, and at least 3 mm
        Diameter of the shank, or of a neck behind the flutes.
    holder_stiffness : N/m, default 20N/um
        Stiffness of the holder and the spindle across the axis, as in 15N/um.
    work_stiffness : N/m, default rigid
        Stiffness of the work at the cut, as in 5N/um for a thin wall.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    modes : file
        A table of modes: direction (x is along the feed), frequency_hz, damping_ratio, and
        stiffness_n_m or modal_mass_kg.
    natural_frequency : Hz
        One mode, alike in both directions: its frequency.
    damping : number
        Its damping ratio, as in 0.03 or 3%.
    stiffness : N/m
        Its stiffness, as in 2e7 or 20N/um.
    frf_x : file
        A tap test at the tool's tip, along the feed: a frequency response or the raw hammer
        hits, as text, a workbook, .frf, .uff, .mat, .lvm or .tdms.
    frf_y : file
        A tap test across the feed.
    frf : file
        One file for both directions: it holds x and y, or one tap test that stands for both.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    frf_unit : unit, default the file's
        Unit of the tap tests, which also tells their kind: m/N, um/N, mm/s/N, m/s2/N, g/N, ….
    frf_band : low..high, default all that stand clear of the noise
        Fit only these frequencies of the tap tests, as in 80..5000.
    sample_rate : Hz
        Sample rate of a raw hammer test that has no time column.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``mean_feed_force_n``: Mean force over a revolution, positive against the feed.
        - ``mean_normal_force_n``: Mean force across the feed, positive towards the side where
          teeth enter a slot.
        - ``mean_axial_force_n``: Mean force along the axis, positive when it pulls the cutter
          towards its tip.
        - ``peak_force_n``: Largest resultant force in a revolution.
        - ``mean_torque_nm``: Mean spindle torque over a revolution.
        - ``peak_torque_nm``: Largest spindle torque in a revolution.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``peak_power_w``: Largest cutting power in a revolution.
        - ``entry_angle_deg``: Immersion angle at which a tooth enters the work.
        - ``exit_angle_deg``: Immersion angle at which a tooth leaves the work.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``feed_against_thinning_mm``: Feed per tooth that makes the thickest chip equal to the
          given feed per tooth.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``ploughing_arc_percent``: Share of the arc of contact in which a tooth makes no chip.
        - ``ploughing_energy_percent``: Share of the energy that is spent where a tooth makes no
          chip.
        - ``edge_energy_percent``: Share of the energy that the rounded edge and the flank
          spend.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``peak_feed_force_n``: Largest magnitude of the force along the feed.
        - ``peak_normal_force_n``: Largest magnitude of the force across the feed.
        - ``peak_axial_force_n``: Largest magnitude of the force along the cutter's axis.
        - ``effective_diameter_mm``: Largest diameter of the cutter that is in the cut.
        - ``effective_speed_m_min``: Cutting speed at the effective diameter.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``wall_error_um``: Error of largest size along the wall; positive where material is
          left.
        - ``wall_form_um``: Range of the wall error from the top of the wall to its bottom.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          work.
        - ``tool_stiffness_n_um``: Stiffness at the tip of the cutter in its holder.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
        - ``binding_limits``: The limits and the ends of ranges that stop a higher removal rate.
        - ``not_checked``: What can spoil this cut and was not checked.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth that was searched.
        - ``radial_depth_high_mm``: Highest radial depth that was searched.
        - ``range_source``: Where each range that was searched comes from.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning it needs
          the diameter.
        - ``fit_error_x_percent``: Misfit of the modes to the tap test along the feed.
        - ``fit_error_y_percent``: Misfit of the modes to the tap test across the feed.
        - ``limit_depth_mm``: Least axial depth at which the cut chatters at this spindle speed.
        - ``chatter_frequency_hz``: Frequency of the vibration at the limiting depth.
        - ``instability``: Kind of instability at the limiting depth.
        - ``limit_depth_low_mm``: Low end of the 90 % prediction interval of the limiting depth.
        - ``limit_depth_high_mm``: High end of the 90 % prediction interval of the limiting
          depth.
        - ``multiplier``: Growth of a vibration from tooth to tooth (Floquet multiplier); above
          1 is chatter.
        - ``verdict``: `stable` or `chatter` at the given depth; `uncertain` if a tap test seems
          to leave out a mode.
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
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    stick_out: ArrayLike | None = None,
    hole_depth: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    web_thickness : mm, default 16%
        The distance between the lips, or a share of the diameter.
    chisel_length : mm, default 1.22 webs
        The whole chisel edge; a shorter one is a thinned point.
    pilot_diameter : mm, default 0
        The hole that is there already.
    edge_radius : mm, default 0.01
        Radius of the rounded edge.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    stick_out : mm, default a jobber drill's flutes or the hole, plus one diameter
        From the holder's face to the drill's point.
    hole_depth : mm
        Depth of the hole.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``thrust_n``: Axial force on the drill, against the feed.
        - ``torque_nm``: Torque on the drill.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``chisel_thrust_percent``: The chisel edge's share of the thrust.
        - ``chisel_torque_percent``: The chisel edge's share of the torque.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``thrust_low_n``: Low end of the 90 % prediction interval of the thrust.
        - ``thrust_high_n``: High end of the 90 % prediction interval of the thrust.
        - ``torque_low_nm``: Low end of the 90 % prediction interval of the torque.
        - ``torque_high_nm``: High end of the 90 % prediction interval of the torque.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``torsional_stress_mpa``: Shear stress that the torque causes in the fluted section.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
        - ``buckling_load_percent``: A drill's thrust as a share of half its buckling load.
        - ``binding_limits``: The limits and the ends of ranges that stop a higher removal rate.
        - ``not_checked``: What can spoil this cut and was not checked.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth that was searched.
        - ``radial_depth_high_mm``: Highest radial depth that was searched.
        - ``range_source``: Where each range that was searched comes from.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning it needs
          the diameter.
    """

def optimise_groove(
    *,
    material: _Material | Sequence[_Material] | ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    width: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    rpm: ArrayLike | None = None,
    feed: ArrayLike | None = None,
    rake: ArrayLike | None = None,
    clearance: ArrayLike | None = None,
    edge_radius: ArrayLike | None = None,
    chamfer_width: ArrayLike | None = None,
    chamfer_angle: ArrayLike | None = None,
    wear: ArrayLike | None = None,
    hardness: ArrayLike | None = None,
    tool_material: ArrayLike | None = None,
    chip_breaker: ArrayLike | None = None,
    max_power: ArrayLike | None = None,
    efficiency: ArrayLike | None = None,
    max_torque: ArrayLike | None = None,
    max_rpm: ArrayLike | None = None,
    max_force: ArrayLike | None = None,
    min_rpm: ArrayLike | None = None,
    max_table_feed: ArrayLike | None = None,
    length: ArrayLike | None = None,
    support: ArrayLike | None = None,
    max_deflection: ArrayLike | None = None,
    max_stress: ArrayLike | None = None,
    column: str | Sequence[str] | Mapping[str, str] | None = None,
    ignore: str | Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | Mapping[str, str] | None = None,
    fill_down: bool | None = None,
    decimal: str | Sequence[str] | Mapping[str, str] | None = None,
    encoding: str | Sequence[str] | Mapping[str, str] | None = None,
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """The speed and feed of grooving or parting that remove most within the limits.

    Parameters
    ----------
    material : name|file.toml
        The work material: a name from shearplane.materials(), or a .toml file.
    diameter : mm
        Diameter of the work.
    width : mm
        Width of the blade.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, it replaces the speed.
    feed : mm
        Feed per revolution.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Radius of the rounded edge.
    chamfer_width : mm, default 0
        Width of the edge's chamfer.
    chamfer_angle : degrees, default 0
        Angle of the chamfer from the rake face, as a magnitude.
    wear : mm, default 0
        Width of the flank's wear land.
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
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
    min_rpm : rev/min
        The spindle's lowest speed.
    max_table_feed : mm/min
        The highest feed per minute.
    length : mm, default three diameters
        Unsupported length of the work, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the work is held; tailstock is a chuck with a tailstock.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        The largest deflection of the tool or the work to allow, as in 25um.
    max_stress : MPa, default its allowable stress
        The largest stress to allow in the tool or the work.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Thrust force, normal to the machined surface.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``flow_angle_deg``: Chip flow angle: from the edge's normal in a straight cut, from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``contact_length_mm``: Length over which the chip touches the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature between the chip and the rake face.
        - ``torque_nm``: Spindle torque; it needs the work's diameter.
        - ``removal_rate_cm3_min``: Volume of metal removed in unit time.
        - ``state``: Heat treatment or condition of the work material.
        - ``regime``: How the chip forms, such as with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this grade behind its constants.
        - ``extrapolation``: Distance outside the measured cuts: 0 is inside, and 1 is as a
          doubled speed.
        - ``cutting_uncertainty_percent``: Mean error to expect in the cutting force, or in a
          drill's torque.
        - ``thrust_uncertainty_percent``: Mean error to expect in the feed and passive forces,
          or in a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Low end of the 90 % prediction interval of the cutting force.
        - ``cutting_force_high_n``: High end of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: High end of the 90 % prediction interval of the power.
        - ``specific_force_mpa``: Specific cutting force: cutting force over the uncut chip's
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the tool catalogues' Kienzle formula,
          for comparison.
        - ``power_load_percent``: Power as a share of what the motor delivers at the cut.
        - ``torque_load_percent``: Torque as a share of the spindle's limit.
        - ``rpm_load_percent``: Spindle speed as a share of the top speed.
        - ``force_load_percent``: Force as a share of the largest force allowed.
        - ``min_rpm_load_percent``: The spindle's lowest speed as a share of the speed that is
          set.
        - ``table_feed_load_percent``: Feed per minute as a share of the highest.
        - ``deflection_um``: Largest deflection at the cut; of a drill, its shortening under the
          thrust.
        - ``diameter_error_um``: Diameter error of largest size along the work; positive where
          material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          work.
        - ``deflection_load_percent``: Deflection as a share of the largest allowed.
        - ``strength_load_percent``: Stress as a share of the allowable stress; for a drill, the
          buckling load if that is higher.
        - ``binding_limits``: The limits and the ends of ranges that stop a higher removal rate.
        - ``not_checked``: What can spoil this cut and was not checked.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth that was searched.
        - ``radial_depth_high_mm``: Highest radial depth that was searched.
        - ``range_source``: Where each range that was searched comes from.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning it needs
          the diameter.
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
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    flow_angle : degrees, default predicted
        Chip flow, in plan from the feed axis.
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
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``edge_length_mm``: Length of the cutting edge that is in the cut.
        - ``cusp_height_mm``: Height of the ridges between two passes, from the geometry alone.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``flow_rake_deg``: Rake angle in the direction of chip flow.
        - ``colwell_flow_angle_deg``: Chip flow angle by Colwell's rule: normal to the chord of
          the edge in the cut.
        - ``shear_surface_area_mm2``: Area of the shear surface.
        - ``projection_x_mm2``: The paper's Fx: the shear surface projected on the xz plane.
        - ``projection_y_mm2``: The paper's Fy: the shear surface projected on the yz plane.
        - ``chip_area_mm2``: Area of the chip's cross-section.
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
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    specimen : text, default its first
        Words that pick one of the material's δ/ψ series.
    yield_ratio : number, default the material's
        Yield over tensile strength, for the plasticity class.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``shear_line_mm``: Length of the shear line; it needs the uncut thickness.
        - ``action_angle_deg``: Angle of the resultant force to the cutting speed, eq. (17).
        - ``friction_angle_deg``: Friction angle on the rake face, eq. (19).
        - ``rosenberg_friction``: Rosenberg's coefficient of friction for steels above 55 HRC,
          eq. (21).
        - ``plasticity``: Plasticity class, by the ratio of yield to tensile strength.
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
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_thrust_n``: Resultant of the feed and passive forces on the rake face.
        - ``rake_friction_force_n``: Friction force along the rake face.
        - ``rake_normal_force_n``: Force normal to the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_thrust_n``: Resultant of the feed and passive forces on the flank.
        - ``flank_friction_force_n``: Friction force along the flank.
        - ``flank_normal_force_n``: Force normal to the flank.
        - ``flank_friction``: Coefficient of friction on the flank: friction force over normal
          force.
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
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
        Helix angle of the teeth. A helical mill with no insert is a solid end mill, whose
        default edge is keener: 10° of rake and 7 µm, or 17° and 5 µm in aluminium.
    rake : degrees, default 0
        Normal rake.
    clearance : degrees, default 7
        Clearance angle.
    plastic_friction : number, default 0.3
        Plastic friction factor on the edge, up to 0.5.
    sliding_friction : number, default 0.2
        Sliding friction behind the edge.
    recovery_length : mm, default estimated
        Elastic contact behind the edge.
    elastic_modulus : MPa, default its class's, or steel's
        Young's modulus of the work, for that estimate.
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``ploughing_force_n``: The least ploughing force P_d over all sizes of the plastic
          zone.
        - ``zone_radius_mm``: Outer radius R of the plastic zone.
        - ``zone_overhang_mm``: How far the plastic zone reaches past the width of cut, B − b.
        - ``contact_length_mm``: Length of the contact between the rounded edge and the work.
        - ``mean_strain``: Mean strain in the plastic zone.
        - ``strain_rate_per_s``: Strain rate in the plastic zone.
        - ``estimated_radius_mm``: First estimate of the plastic zone's outer radius.
        - ``estimated_overhang_mm``: First estimate of the plastic zone's overhang.
        - ``printed_overhang_mm``: The overhang by eq. (10) as the paper prints it.
        - ``time_s``: Time since the tooth first touched the work.
        - ``rotation_deg``: Rotation of the cutter since the tooth first touched the work.
        - ``state``: Heat treatment or condition of the work material.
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
    setup: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tools: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    tool: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_x: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_y: str | Sequence[str] | Mapping[str, str] | None = None,
    plot_by: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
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
    flow_angle : degrees, default predicted
        Chip flow, on the rake face from the edge's normal.
    shear_stress : MPa, default from the material
        Stress on the shear plane.
    friction_stress : MPa, default from the material
        Friction stress on the rake face.
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    setup : file
        Take a machine or a tool from this TOML file, whose keys are flags; may be repeated.
    tools : file
        A tool library of Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        The name or the number of a cutter in that library.
    plot_x : column, default the input with the most values
        The column along the plot.
    plot_y : columns, default the main results
        The columns to draw, with commas between.
    plot_by : columns, default the other inputs that change
        The columns that tell curves apart.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``kinematic_clearance_deg``: Clearance angle in the direction of the cutting speed.
        - ``flank_contact_mm``: Length of the flank's contact with the work, eq. (12).
        - ``edge_length_mm``: Length of the cutting edge that is in the cut.
        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``shear_angle_deg``: Angle of the shear plane to the cutting speed, normal to the
          edge.
        - ``chip_ratio``: Chip compression ratio: chip thickness over uncut chip thickness.
        - ``shear_strain``: Shear strain of the chip.
        - ``normal_shear_strain``: Mean shear strain across the edge.
        - ``tangential_shear_strain``: Mean shear strain along the edge.
        - ``actual_rake_deg``: Mean rake that the chip meets, which the edge radius lowers in a
          thin cut.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature between the chip and the rake face.
        - ``mean_flow_angle_deg``: Mean chip flow angle, on the rake face from the edge's
          normal.
        - ``replaced_area_share``: Share of the uncut area that cannot take the given flow
          angle.
        - ``kinematic_edge_radius_mm``: Edge radius in the plane of the cutting speed.
        - ``state``: Heat treatment or condition of the work material.
    """

def trace(
    *recordings: _Table | ArrayLike | Iterable[_Table],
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
    from_ : s, default found
        Start of the steady part.
    to : s, default found
        End of the steady part.
    rpm : rev/min
        Spindle speed; means are then over whole revolutions.
    sample_rate : Hz
        For a file with no time column.
    low_pass : Hz, default none
        Cutoff of a zero-phase low-pass filter.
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
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Result
        The inputs, and:

        - ``cut``: Number of the cut in its recording, from 1.
        - ``start_s``: Time at which the steady part starts.
        - ``end_s``: Time at which the steady part ends.
        - ``stop_s``: Time at which the feed stopped.
        - ``knee_s``: Time at which the chip ended.
        - ``ramp_revolutions``: Revolutions from the feed stop to the end of the chip.
        - ``elastic_deflection_mm``: Elastic deflection between tool and work in the steady cut;
          it needs the feed.
        - ``flank_cutting_force_n``: The part of the cutting force on the rounded edge and the
          flank.
        - ``flank_feed_force_n``: The part of the feed force on the rounded edge and the flank.
        - ``flank_passive_force_n``: The part of the passive force on the rounded edge and the
          flank.
        - ``flank_cutting_force_uncertainty_n``: Standard uncertainty of the cutting force on
          the flank.
        - ``flank_feed_force_uncertainty_n``: Standard uncertainty of the feed force on the
          flank.
        - ``flank_passive_force_uncertainty_n``: Standard uncertainty of the passive force on
          the flank.
        - ``flank_thrust_n``: Resultant of the feed and passive forces on the flank.
        - ``flank_friction_force_n``: Friction force along the flank.
        - ``flank_normal_force_n``: Force normal to the flank.
        - ``flank_friction``: Coefficient of friction on the flank: friction force over normal
          force.
        - ``rake_cutting_force_n``: The part of the cutting force that the chip puts on the rake
          face.
        - ``rake_feed_force_n``: The part of the feed force that the chip puts on the rake face.
        - ``rake_passive_force_n``: The part of the passive force that the chip puts on the rake
          face.
        - ``rake_thrust_n``: Resultant of the feed and passive forces on the rake face.
        - ``rake_friction_force_n``: Friction force along the rake face.
        - ``rake_normal_force_n``: Force normal to the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force over
          normal force.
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
    hardness : HB|HRC|HV, default the grade's
        Hardness of the work, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        What the edge is made of.
    chip_breaker : none or finishing or medium or roughing, default none
        The groove on the rake face; the rake stays the holder's.
    insert : code
        The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        The ISO code of the turning holder or the boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    work_temperature : °C, default 25
        Temperature of the uncut work.
    thickness : mm
        Uncut chip thickness.
    width : mm
        Width of cut.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth. A helical mill with no insert is a solid end mill, whose
        default edge is keener: 10° of rake and 7 µm, or 17° and 5 µm in aluminium.
    feed_per_tooth : mm
        Feed per tooth.
    radial_depth : mm
        Radial depth of cut, or a share of the diameter such as 25%; a slot needs none.
    direction : down or up or slot or centred, default down
        Down is climb milling, and up is conventional; centred runs along the middle of work as
        wide as the radial depth.
    runout : mm, default 0
        Radial runout, as a dial gauge shows it.
    corner_radius : mm, default 0
        Radius of the corner or of a round insert; half the diameter is a ball.
    table_feed : mm/min
        Feed per minute; it replaces the feed per tooth.
    point_angle : degrees, default 118
        The whole angle between the lips.
    web_thickness : mm, default 16%
        The distance between the lips, or a share of the diameter.
    chisel_length : mm, default 1.22 webs
        The whole chisel edge; a shorter one is a thinned point.
    pilot_diameter : mm, default 0
        The hole that is there already.
    column : name=role
        Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be
        repeated.
    ignore : name
        Do not read this column, and only pass it through; may be repeated.
    sheet : name, default detected
        The workbook's sheet, or the TDMS group.
    fill_down : bool
        Take a blank parameter cell to mean "as above".
    decimal : mark, default detected
        The table's decimal mark: point or comma.
    encoding : name, default detected
        The file's encoding, such as windows-1251.
    table : path or data frame
        One case a row; columns are named as keywords.

    Returns
    -------
    Calibration
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``cutting_force_before_n``: The cutting force predicted before the calibration.
        - ``feed_force_before_n``: The feed force predicted before the calibration.
        - ``passive_force_before_n``: The passive force predicted before the calibration.
        - ``cutting_force_left_out_n``: The cutting force predicted by a calibration without
          this row.
        - ``feed_force_left_out_n``: The feed force predicted by a calibration without this row.
        - ``passive_force_left_out_n``: The passive force predicted by a calibration without
          this row.
        - ``kc11_mpa``: Kienzle's specific cutting force, for a chip of 1 mm by 1 mm.
        - ``mc``: Kienzle's exponent of the uncut thickness for the cutting force.
        - ``kf11_mpa``: Kienzle's specific feed force, for a chip of 1 mm by 1 mm.
        - ``mf``: Kienzle's exponent of the uncut thickness for the feed force.
        - ``kp11_mpa``: Kienzle's specific passive force, for a chip of 1 mm by 1 mm.
        - ``mp``: Kienzle's exponent of the uncut thickness for the passive force.
        - ``state``: Heat treatment or condition of the work material.
        - ``mean_feed_force_n``: Mean force over a revolution, positive against the feed.
        - ``mean_normal_force_n``: Mean force across the feed, positive towards the side where
          teeth enter a slot.
        - ``mean_axial_force_n``: Mean force along the axis, positive when it pulls the cutter
          towards its tip.
        - ``fitted_miss_percent``: Error of the mean force vector with the identified
          coefficients.
        - ``left_out_miss_percent``: Error of the mean force vector when this row is left out of
          the fit.
        - ``ktc_standard_error_mpa``: Standard error of the identified ktc.
        - ``krc_standard_error_mpa``: Standard error of the identified krc.
        - ``kac_standard_error_mpa``: Standard error of the identified kac.
        - ``kte_standard_error_n_mm``: Standard error of the identified kte.
        - ``kre_standard_error_n_mm``: Standard error of the identified kre.
        - ``kae_standard_error_n_mm``: Standard error of the identified kae.
        - ``thrust_n``: Axial force on the drill, against the feed.
        - ``torque_nm``: Torque on the drill.
        - ``thrust_before_n``: The thrust predicted before the calibration.
        - ``torque_before_nm``: The torque predicted before the calibration.
        - ``thrust_left_out_n``: The thrust predicted by a calibration without this row.
        - ``torque_left_out_nm``: The torque predicted by a calibration without this row.
    """

class optimise:
    turn = staticmethod(optimise_turn)
    mill = staticmethod(optimise_mill)
    drill = staticmethod(optimise_drill)
    groove = staticmethod(optimise_groove)
