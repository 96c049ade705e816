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
    shear_stress: ArrayLike | None = None,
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces, power, chip formation and temperatures in turning.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    diameter : mm
        Diameter of the workpiece.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    rake : degrees, default 0
        Orthogonal rake angle of the main cutting edge.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination angle of the main cutting edge.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    minor_angle : degrees, default 5
        Angle between the minor cutting edge and the machined surface.
    nose_radius : mm, default 0.8
        Nose radius of the tool; 0 is a sharp corner.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    chamfer_width : mm, default 0
        Width of the chamfer on the cutting edge.
    chamfer_angle : degrees, default 0
        Angle between the edge chamfer and the rake face, as a positive number.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    work_temperature : °C, default 25
        Temperature of the workpiece before the cut.
    model : auto or oxley or merchant or kienzle, default auto
        Model that predicts the forces.
    friction : number, default 0.5
        Coefficient of friction on the rake face, which is the tangent of the friction angle;
        only the merchant model uses it.
    shear_stress : MPa, default the material's flow stress
        Shear stress on the shear plane; only the merchant model uses it.
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    max_roughness : µm
        Largest allowed surface roughness Ra.
    length : mm, default three workpiece diameters
        Unsupported length of the workpiece, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the workpiece is held (tailstock means a chuck and a tailstock).
    bar_diameter : mm
        Diameter of the boring bar. Giving it selects boring, where the workpiece diameter is
        that of the bore.
    bar_material : steel or carbide or damped, default steel
        Material or type of the boring bar.
    stick_out : mm, default four bar diameters
        Overhang of the boring bar.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``flow_angle_deg``: Chip flow angle, from the edge's normal in a straight cut and from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``contact_length_mm``: Tool-chip contact length on the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature of the tool-chip interface.
        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``cusp_height_mm``: Height of the feed marks on the machined surface, from the
          geometry alone.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Lower bound of the 90 % prediction interval of the cutting
          force.
        - ``cutting_force_high_n``: Upper bound of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``specific_force_mpa``: Specific cutting force: cutting force divided by uncut chip
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the Kienzle formula of tool
          catalogues, for comparison.
        - ``torque_nm``: Spindle torque; given only if the workpiece diameter is known.
        - ``roughness_ra_um``: Expected arithmetic mean roughness Ra.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``roughness_load_percent``: Roughness Ra as a percentage of the largest allowed.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``diameter_error_um``: Diameter error of largest magnitude along the workpiece;
          positive where material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          workpiece.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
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
    shear_stress: ArrayLike | None = None,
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces, chip formation and temperatures in orthogonal or oblique cutting with one
    straight edge.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    speed : m/min
        Cutting speed.
    thickness : mm
        Uncut chip thickness.
    width : mm
        Width of cut.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination angle of the main cutting edge.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    chamfer_width : mm, default 0
        Width of the chamfer on the cutting edge.
    chamfer_angle : degrees, default 0
        Angle between the edge chamfer and the rake face, as a positive number.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    work_temperature : °C, default 25
        Temperature of the workpiece before the cut.
    model : auto or oxley or merchant or kienzle, default auto
        Model that predicts the forces.
    friction : number, default 0.5
        Coefficient of friction on the rake face, which is the tangent of the friction angle;
        only the merchant model uses it.
    shear_stress : MPa, default the material's flow stress
        Shear stress on the shear plane; only the merchant model uses it.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Thrust force, normal to the machined surface.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``flow_angle_deg``: Chip flow angle, from the edge's normal in a straight cut and from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``contact_length_mm``: Tool-chip contact length on the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature of the tool-chip interface.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Lower bound of the 90 % prediction interval of the cutting
          force.
        - ``cutting_force_high_n``: Upper bound of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``specific_force_mpa``: Specific cutting force: cutting force divided by uncut chip
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the Kienzle formula of tool
          catalogues, for comparison.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces, torque and power of an end mill or a face mill over a revolution.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth. A helical cutter with no insert is taken as a solid end mill,
        with a default rake of 10° and edge radius of 7 µm (17° and 5 µm in aluminium).
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed_per_tooth : mm
        Feed per tooth.
    depth : mm
        Axial depth of cut.
    radial_depth : mm
        Radial depth of cut, as a length or a percentage of the diameter (25%); not needed for a
        slot.
    direction : down or up or slot or centred, default down
        Milling direction (down is climb milling, up is conventional, and centred follows the
        middle of a workpiece as wide as the radial depth).
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    wear : mm, default 0
        Width of the flank wear land.
    runout : mm, default 0
        Radial runout of the cutter, as a total indicator reading.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    ktc : MPa
        Tangential cutting coefficient; milling coefficients are an alternative to a material.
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
        Corner radius of the cutter, or radius of a round insert; half the diameter is a ball
        end mill.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    table_feed : mm/min
        Feed per minute; an alternative to the feed per tooth.
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    stick_out : mm, default the flute length plus one diameter
        Overhang of the cutter, from the holder's face to the tip.
    flute_length : mm, default that of DIN 6527, or the depth of cut
        Length of the cutting edges along the cutter's axis.
    shank_diameter : mm, default the cutter's diameter, and at least 3 mm
        Diameter of the shank, or of a neck behind the flutes.
    holder_stiffness : N/m, default 20N/um
        Radial stiffness of the holder and the spindle, such as 15N/um.
    work_stiffness : N/m, default rigid
        Stiffness of the workpiece at the cut, such as 5N/um for a thin wall.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``mean_feed_force_n``: Mean feed force over a revolution, positive against the feed.
        - ``mean_normal_force_n``: Mean force normal to the feed, positive towards the side
          where the teeth enter a slot.
        - ``mean_axial_force_n``: Mean force along the cutter's axis, positive when it pulls the
          cutter towards its tip.
        - ``peak_force_n``: Largest resultant force in a revolution.
        - ``mean_torque_nm``: Mean spindle torque over a revolution.
        - ``peak_torque_nm``: Largest spindle torque in a revolution.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``peak_power_w``: Largest cutting power in a revolution.
        - ``entry_angle_deg``: Immersion angle at which a tooth enters the workpiece.
        - ``exit_angle_deg``: Immersion angle at which a tooth leaves the workpiece.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``feed_against_thinning_mm``: Feed per tooth that compensates for chip thinning: the
          largest uncut chip thickness then equals the given feed per tooth.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``ploughing_arc_percent``: Percentage of the arc of contact in which a tooth forms no
          chip.
        - ``ploughing_energy_percent``: Percentage of the energy that is spent while a tooth
          forms no chip.
        - ``edge_energy_percent``: Percentage of the energy that is dissipated at the rounded
          edge and the flank.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``peak_feed_force_n``: Largest magnitude of the force along the feed.
        - ``peak_normal_force_n``: Largest magnitude of the force normal to the feed.
        - ``peak_axial_force_n``: Largest magnitude of the force along the cutter's axis.
        - ``effective_diameter_mm``: Largest diameter of the cutter that is engaged in the cut.
        - ``effective_speed_m_min``: Cutting speed at the effective diameter.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``wall_error_um``: Dimensional error of largest magnitude on the milled wall; positive
          where material is left.
        - ``wall_form_um``: Form error of the milled wall: its largest dimensional error minus
          its smallest.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          workpiece.
        - ``tool_stiffness_n_um``: Static stiffness at the tip of the cutter, including its
          holder.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Thrust, torque and power of a twist drill.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the cutter.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed : mm
        Feed per revolution.
    point_angle : degrees, default 118
        Point angle: the included angle between the drill's lips.
    helix : degrees, default 30
        Helix angle of the flutes, at the margin.
    web_thickness : mm, default 16% of the diameter
        Web thickness of the drill, as a length or a percentage of the diameter.
    chisel_length : mm, default 1.22 times the web thickness
        Full length of the chisel edge; a thinned point has a shorter one.
    pilot_diameter : mm, default 0
        Diameter of the pilot hole; 0 is drilling into solid material.
    edge_radius : mm, default 0.01
        Rounding radius of the cutting edge.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    stick_out : mm, default a jobber drill's flute length or the hole depth, plus one diameter
        Overhang of the drill, from the holder's face to the point.
    hole_depth : mm
        Depth of the hole.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``thrust_n``: Axial force on the drill, against the feed.
        - ``torque_nm``: Torque on the drill.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``chisel_thrust_percent``: Percentage of the thrust that acts on the chisel edge.
        - ``chisel_torque_percent``: Percentage of the torque that acts on the chisel edge.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``thrust_low_n``: Lower bound of the 90 % prediction interval of the thrust.
        - ``thrust_high_n``: Upper bound of the 90 % prediction interval of the thrust.
        - ``torque_low_nm``: Lower bound of the 90 % prediction interval of the torque.
        - ``torque_high_nm``: Upper bound of the 90 % prediction interval of the torque.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``torsional_stress_mpa``: Torsional shear stress in the fluted section of the drill.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
        - ``buckling_load_percent``: A drill's thrust as a percentage of half its Euler buckling
          load.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces, torque and power in grooving or parting, as the blade enters the workpiece; the
    blade's strength is not checked.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the workpiece.
    width : mm
        Width of the grooving or parting blade.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed : mm
        Feed per revolution.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    chamfer_width : mm, default 0
        Width of the chamfer on the cutting edge.
    chamfer_angle : degrees, default 0
        Angle between the edge chamfer and the rake face, as a positive number.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    length : mm, default three workpiece diameters
        Unsupported length of the workpiece, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the workpiece is held (tailstock means a chuck and a tailstock).
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Thrust force, normal to the machined surface.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``flow_angle_deg``: Chip flow angle, from the edge's normal in a straight cut and from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``contact_length_mm``: Tool-chip contact length on the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature of the tool-chip interface.
        - ``torque_nm``: Spindle torque; given only if the workpiece diameter is known.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Lower bound of the 90 % prediction interval of the cutting
          force.
        - ``cutting_force_high_n``: Upper bound of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``specific_force_mpa``: Specific cutting force: cutting force divided by uncut chip
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the Kienzle formula of tool
          catalogues, for comparison.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``diameter_error_um``: Diameter error of largest magnitude along the workpiece;
          positive where material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          workpiece.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Depth of cut at which milling chatters; without a speed, the stability lobes and the
    best spindle speeds.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth. A helical cutter with no insert is taken as a solid end mill,
        with a default rake of 10° and edge radius of 7 µm (17° and 5 µm in aluminium).
    corner_radius : mm, default 0
        Corner radius of the cutter, or radius of a round insert; half the diameter is a ball
        end mill.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed_per_tooth : mm
        Feed per tooth.
    table_feed : mm/min
        Feed per minute; an alternative to the feed per tooth.
    depth : mm
        Axial depth of cut.
    radial_depth : mm
        Radial depth of cut, as a length or a percentage of the diameter (25%); not needed for a
        slot.
    direction : down or up or slot or centred, default down
        Milling direction (down is climb milling, up is conventional, and centred follows the
        middle of a workpiece as wide as the radial depth).
    modes : file
        Table of vibration modes, with the columns direction (x is along the feed),
        frequency_hz, damping_ratio, and stiffness_n_m or modal_mass_kg.
    natural_frequency : Hz
        Natural frequency of a single mode that is the same in x and y.
    damping : number
        Damping ratio of a single mode, such as 0.03 or 3%.
    stiffness : N/m
        Modal stiffness of a single mode, such as 2e7 or 20N/um.
    frf_x : file
        Tap test at the tool tip along the feed (x): a frequency response or raw hammer hits, as
        text, a workbook, .frf, .uff, .mat, .lvm or .tdms.
    frf_y : file
        Tap test at the tool tip normal to the feed (y): a frequency response or raw hammer
        hits.
    frf : file
        Tap test file for both directions: it holds x and y, or one response that is used for
        both.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    ktc : MPa
        Tangential cutting coefficient; milling coefficients are an alternative to a material.
    krc : MPa
        Radial cutting coefficient.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    frf_unit : unit, default the file's
        Unit of the tap tests, which also tells receptance, mobility and accelerance apart: m/N,
        um/N, mm/s/N, m/s2/N, g/N, ….
    frf_band : low..high, default all frequencies above the noise floor
        Frequency band of the tap tests in which modes are fitted, in Hz, as in 80..5000.
    sample_rate : Hz
        Sample rate of a raw hammer test that has no time column.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``limit_depth_mm``: Limiting depth: the smallest axial depth of cut that chatters at
          this spindle speed.
        - ``chatter_frequency_hz``: Chatter frequency at the limiting depth.
        - ``instability``: Kind of instability at the limiting depth.
        - ``multiplier``: Floquet multiplier: the growth of a vibration from tooth to tooth;
          above 1 is chatter.
        - ``verdict``: `stable` or `chatter` at the given depth; `uncertain` if a tap test seems
          to leave out a mode.
        - ``limit_depth_low_mm``: Lower bound of the 90 % prediction interval of the limiting
          depth.
        - ``limit_depth_high_mm``: Upper bound of the 90 % prediction interval of the limiting
          depth.
        - ``fit_error_x_percent``: Relative RMS residual of the modal fit to the tap test along
          the feed.
        - ``fit_error_y_percent``: Relative RMS residual of the modal fit to the tap test normal
          to the feed.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``best_speed_rpm``: Spindle speed at the peak of the highest stability lobe in the
          range searched.
        - ``best_speed_limit_mm``: Limiting depth at the best speed.
        - ``second_best_speed_rpm``: Spindle speed at the peak of the second highest stability
          lobe.
        - ``second_best_speed_limit_mm``: Limiting depth at the second best speed.
        - ``third_best_speed_rpm``: Spindle speed at the peak of the third highest stability
          lobe.
        - ``third_best_speed_limit_mm``: Limiting depth at the third best speed.
        - ``best_speed_safe_depth_mm``: Recommended depth at the best speed: 90 % of the lowest
          limiting depth within 2 % of that speed, at its lower prediction bound.
        - ``second_best_speed_safe_depth_mm``: Recommended depth at the second best speed, with
          margins for frequency shift and force.
        - ``third_best_speed_safe_depth_mm``: Recommended depth at the third best speed, with
          margins for frequency shift and force.
        - ``any_speed_safe_depth_mm``: Recommended depth at any speed searched: 90 % of the
          lowest limiting depth, at its lower prediction bound.
        - ``searched_from_rpm``: Lowest spindle speed that was searched.
        - ``searched_to_rpm``: Highest spindle speed that was searched.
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
    shear_stress: ArrayLike | None = None,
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Speed, feed and depth of cut for the highest removal rate in turning, within the limits.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    diameter : mm
        Diameter of the workpiece.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    rake : degrees, default 0
        Orthogonal rake angle of the main cutting edge.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination angle of the main cutting edge.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    minor_angle : degrees, default 5
        Angle between the minor cutting edge and the machined surface.
    nose_radius : mm, default 0.8
        Nose radius of the tool; 0 is a sharp corner.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    chamfer_width : mm, default 0
        Width of the chamfer on the cutting edge.
    chamfer_angle : degrees, default 0
        Angle between the edge chamfer and the rake face, as a positive number.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    work_temperature : °C, default 25
        Temperature of the workpiece before the cut.
    model : auto or oxley or merchant or kienzle, default auto
        Model that predicts the forces.
    friction : number, default 0.5
        Coefficient of friction on the rake face, which is the tangent of the friction angle;
        only the merchant model uses it.
    shear_stress : MPa, default the material's flow stress
        Shear stress on the shear plane; only the merchant model uses it.
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    max_roughness : µm
        Largest allowed surface roughness Ra.
    length : mm, default three workpiece diameters
        Unsupported length of the workpiece, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the workpiece is held (tailstock means a chuck and a tailstock).
    bar_diameter : mm
        Diameter of the boring bar. Giving it selects boring, where the workpiece diameter is
        that of the bore.
    bar_material : steel or carbide or damped, default steel
        Material or type of the boring bar.
    stick_out : mm, default four bar diameters
        Overhang of the boring bar.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``flow_angle_deg``: Chip flow angle, from the edge's normal in a straight cut and from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``contact_length_mm``: Tool-chip contact length on the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature of the tool-chip interface.
        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``cusp_height_mm``: Height of the feed marks on the machined surface, from the
          geometry alone.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Lower bound of the 90 % prediction interval of the cutting
          force.
        - ``cutting_force_high_n``: Upper bound of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``specific_force_mpa``: Specific cutting force: cutting force divided by uncut chip
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the Kienzle formula of tool
          catalogues, for comparison.
        - ``torque_nm``: Spindle torque; given only if the workpiece diameter is known.
        - ``roughness_ra_um``: Expected arithmetic mean roughness Ra.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``roughness_load_percent``: Roughness Ra as a percentage of the largest allowed.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``diameter_error_um``: Diameter error of largest magnitude along the workpiece;
          positive where material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          workpiece.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
        - ``binding_limits``: Active constraints: the limits and range ends that prevent a
          higher removal rate.
        - ``not_checked``: Risks that the search did not check, such as tool life.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth of cut that was searched.
        - ``radial_depth_high_mm``: Highest radial depth of cut that was searched.
        - ``range_source``: Source of each search range.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning, given
          only if the diameter is known.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Speed, feed and depths of cut for the highest removal rate in milling, within the
    limits.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the cutter.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth. A helical cutter with no insert is taken as a solid end mill,
        with a default rake of 10° and edge radius of 7 µm (17° and 5 µm in aluminium).
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed_per_tooth : mm
        Feed per tooth.
    depth : mm
        Axial depth of cut.
    radial_depth : mm
        Radial depth of cut, as a length or a percentage of the diameter (25%); not needed for a
        slot.
    direction : down or up or slot or centred, default down
        Milling direction (down is climb milling, up is conventional, and centred follows the
        middle of a workpiece as wide as the radial depth).
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    wear : mm, default 0
        Width of the flank wear land.
    runout : mm, default 0
        Radial runout of the cutter, as a total indicator reading.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    ktc : MPa
        Tangential cutting coefficient; milling coefficients are an alternative to a material.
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
        Corner radius of the cutter, or radius of a round insert; half the diameter is a ball
        end mill.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    table_feed : mm/min
        Feed per minute; an alternative to the feed per tooth.
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    stick_out : mm, default the flute length plus one diameter
        Overhang of the cutter, from the holder's face to the tip.
    flute_length : mm, default that of DIN 6527, or the depth of cut
        Length of the cutting edges along the cutter's axis.
    shank_diameter : mm, default the cutter's diameter, and at least 3 mm
        Diameter of the shank, or of a neck behind the flutes.
    holder_stiffness : N/m, default 20N/um
        Radial stiffness of the holder and the spindle, such as 15N/um.
    work_stiffness : N/m, default rigid
        Stiffness of the workpiece at the cut, such as 5N/um for a thin wall.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    modes : file
        Table of vibration modes, with the columns direction (x is along the feed),
        frequency_hz, damping_ratio, and stiffness_n_m or modal_mass_kg.
    natural_frequency : Hz
        Natural frequency of a single mode that is the same in x and y.
    damping : number
        Damping ratio of a single mode, such as 0.03 or 3%.
    stiffness : N/m
        Modal stiffness of a single mode, such as 2e7 or 20N/um.
    frf_x : file
        Tap test at the tool tip along the feed (x): a frequency response or raw hammer hits, as
        text, a workbook, .frf, .uff, .mat, .lvm or .tdms.
    frf_y : file
        Tap test at the tool tip normal to the feed (y): a frequency response or raw hammer
        hits.
    frf : file
        Tap test file for both directions: it holds x and y, or one response that is used for
        both.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    frf_unit : unit, default the file's
        Unit of the tap tests, which also tells receptance, mobility and accelerance apart: m/N,
        um/N, mm/s/N, m/s2/N, g/N, ….
    frf_band : low..high, default all frequencies above the noise floor
        Frequency band of the tap tests in which modes are fitted, in Hz, as in 80..5000.
    sample_rate : Hz
        Sample rate of a raw hammer test that has no time column.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``mean_feed_force_n``: Mean feed force over a revolution, positive against the feed.
        - ``mean_normal_force_n``: Mean force normal to the feed, positive towards the side
          where the teeth enter a slot.
        - ``mean_axial_force_n``: Mean force along the cutter's axis, positive when it pulls the
          cutter towards its tip.
        - ``peak_force_n``: Largest resultant force in a revolution.
        - ``mean_torque_nm``: Mean spindle torque over a revolution.
        - ``peak_torque_nm``: Largest spindle torque in a revolution.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``peak_power_w``: Largest cutting power in a revolution.
        - ``entry_angle_deg``: Immersion angle at which a tooth enters the workpiece.
        - ``exit_angle_deg``: Immersion angle at which a tooth leaves the workpiece.
        - ``mean_thickness_mm``: Mean uncut chip thickness.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``feed_against_thinning_mm``: Feed per tooth that compensates for chip thinning: the
          largest uncut chip thickness then equals the given feed per tooth.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``ploughing_arc_percent``: Percentage of the arc of contact in which a tooth forms no
          chip.
        - ``ploughing_energy_percent``: Percentage of the energy that is spent while a tooth
          forms no chip.
        - ``edge_energy_percent``: Percentage of the energy that is dissipated at the rounded
          edge and the flank.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``peak_feed_force_n``: Largest magnitude of the force along the feed.
        - ``peak_normal_force_n``: Largest magnitude of the force normal to the feed.
        - ``peak_axial_force_n``: Largest magnitude of the force along the cutter's axis.
        - ``effective_diameter_mm``: Largest diameter of the cutter that is engaged in the cut.
        - ``effective_speed_m_min``: Cutting speed at the effective diameter.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``wall_error_um``: Dimensional error of largest magnitude on the milled wall; positive
          where material is left.
        - ``wall_form_um``: Form error of the milled wall: its largest dimensional error minus
          its smallest.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          workpiece.
        - ``tool_stiffness_n_um``: Static stiffness at the tip of the cutter, including its
          holder.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
        - ``binding_limits``: Active constraints: the limits and range ends that prevent a
          higher removal rate.
        - ``not_checked``: Risks that the search did not check, such as tool life.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth of cut that was searched.
        - ``radial_depth_high_mm``: Highest radial depth of cut that was searched.
        - ``range_source``: Source of each search range.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning, given
          only if the diameter is known.
        - ``fit_error_x_percent``: Relative RMS residual of the modal fit to the tap test along
          the feed.
        - ``fit_error_y_percent``: Relative RMS residual of the modal fit to the tap test normal
          to the feed.
        - ``limit_depth_mm``: Limiting depth: the smallest axial depth of cut that chatters at
          this spindle speed.
        - ``chatter_frequency_hz``: Chatter frequency at the limiting depth.
        - ``instability``: Kind of instability at the limiting depth.
        - ``limit_depth_low_mm``: Lower bound of the 90 % prediction interval of the limiting
          depth.
        - ``limit_depth_high_mm``: Upper bound of the 90 % prediction interval of the limiting
          depth.
        - ``multiplier``: Floquet multiplier: the growth of a vibration from tooth to tooth;
          above 1 is chatter.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Speed and feed for the highest removal rate in drilling, within the limits.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the cutter.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed : mm
        Feed per revolution.
    point_angle : degrees, default 118
        Point angle: the included angle between the drill's lips.
    helix : degrees, default 30
        Helix angle of the flutes, at the margin.
    web_thickness : mm, default 16% of the diameter
        Web thickness of the drill, as a length or a percentage of the diameter.
    chisel_length : mm, default 1.22 times the web thickness
        Full length of the chisel edge; a thinned point has a shorter one.
    pilot_diameter : mm, default 0
        Diameter of the pilot hole; 0 is drilling into solid material.
    edge_radius : mm, default 0.01
        Rounding radius of the cutting edge.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    stick_out : mm, default a jobber drill's flute length or the hole depth, plus one diameter
        Overhang of the drill, from the holder's face to the point.
    hole_depth : mm
        Depth of the hole.
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``thrust_n``: Axial force on the drill, against the feed.
        - ``torque_nm``: Torque on the drill.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``chisel_thrust_percent``: Percentage of the thrust that acts on the chisel edge.
        - ``chisel_torque_percent``: Percentage of the torque that acts on the chisel edge.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``thrust_low_n``: Lower bound of the 90 % prediction interval of the thrust.
        - ``thrust_high_n``: Upper bound of the 90 % prediction interval of the thrust.
        - ``torque_low_nm``: Lower bound of the 90 % prediction interval of the torque.
        - ``torque_high_nm``: Upper bound of the 90 % prediction interval of the torque.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``torsional_stress_mpa``: Torsional shear stress in the fluted section of the drill.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
        - ``buckling_load_percent``: A drill's thrust as a percentage of half its Euler buckling
          load.
        - ``binding_limits``: Active constraints: the limits and range ends that prevent a
          higher removal rate.
        - ``not_checked``: Risks that the search did not check, such as tool life.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth of cut that was searched.
        - ``radial_depth_high_mm``: Highest radial depth of cut that was searched.
        - ``range_source``: Source of each search range.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning, given
          only if the diameter is known.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Speed and feed for the highest removal rate in grooving or parting, within the limits.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the workpiece.
    width : mm
        Width of the grooving or parting blade.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed : mm
        Feed per revolution.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    chamfer_width : mm, default 0
        Width of the chamfer on the cutting edge.
    chamfer_angle : degrees, default 0
        Angle between the edge chamfer and the rake face, as a positive number.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    max_power : W
        Power of the spindle motor, such as 11kW.
    efficiency : number, default 0.8
        Spindle efficiency: cutting power divided by motor power.
    max_torque : N·m
        Largest torque of the spindle.
    max_rpm : rev/min
        Highest spindle speed of the machine.
    max_force : N
        Largest allowed resultant force; in drilling, largest allowed thrust.
    min_rpm : rev/min
        Lowest spindle speed of the machine.
    max_table_feed : mm/min
        Highest feed per minute of the machine.
    length : mm, default three workpiece diameters
        Unsupported length of the workpiece, from the chuck or between the centres.
    support : chuck or tailstock or centres, default chuck
        How the workpiece is held (tailstock means a chuck and a tailstock).
    max_deflection : mm, default in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's
        Largest allowed deflection of the tool or the workpiece, such as 25um.
    max_stress : MPa, default the allowable stress of its material
        Largest allowed stress in the tool or the workpiece.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Thrust force, normal to the machined surface.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``flow_angle_deg``: Chip flow angle, from the edge's normal in a straight cut and from
          the feed in turning.
        - ``chip_thickness_mm``: Thickness of the chip after the cut.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``contact_length_mm``: Tool-chip contact length on the rake face.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature of the tool-chip interface.
        - ``torque_nm``: Spindle torque; given only if the workpiece diameter is known.
        - ``removal_rate_cm3_min``: Material removal rate: volume removed per unit time.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``regime``: Regime of chip formation, such as continuous or with a built-up edge.
        - ``backing_cuts``: Number of measured cuts of this material that its constants were
          fitted to.
        - ``extrapolation``: Distance outside the range of the measured cuts: 0 is inside, and 1
          is as far as a factor of two in speed.
        - ``cutting_uncertainty_percent``: Expected mean absolute error of the cutting force, or
          of a drill's torque.
        - ``thrust_uncertainty_percent``: Expected mean absolute error of the feed and passive
          forces, or of a drill's thrust.
        - ``backing_laboratories``: Number of laboratories that measured the material's family.
        - ``cutting_force_low_n``: Lower bound of the 90 % prediction interval of the cutting
          force.
        - ``cutting_force_high_n``: Upper bound of the 90 % prediction interval of the cutting
          force.
        - ``power_high_w``: Upper bound of the 90 % prediction interval of the cutting power.
        - ``specific_force_mpa``: Specific cutting force: cutting force divided by uncut chip
          area.
        - ``catalogue_cutting_force_n``: Cutting force by the Kienzle formula of tool
          catalogues, for comparison.
        - ``power_load_percent``: Cutting power as a percentage of motor power times spindle
          efficiency.
        - ``torque_load_percent``: Torque as a percentage of the spindle's largest torque.
        - ``rpm_load_percent``: Spindle speed as a percentage of the machine's highest.
        - ``force_load_percent``: Resultant force, or a drill's thrust, as a percentage of the
          largest allowed.
        - ``min_rpm_load_percent``: The machine's lowest spindle speed as a percentage of the
          cut's spindle speed.
        - ``table_feed_load_percent``: Feed per minute as a percentage of the machine's highest.
        - ``deflection_um``: Largest deflection at the cut; for a drill, its axial shortening
          under the thrust.
        - ``diameter_error_um``: Diameter error of largest magnitude along the workpiece;
          positive where material is left.
        - ``bending_stress_mpa``: Largest bending stress in the cutter, the boring bar or the
          workpiece.
        - ``deflection_load_percent``: Deflection as a percentage of the largest allowed.
        - ``strength_load_percent``: Stress as a percentage of the allowable stress; for a
          drill, the load against buckling if that is higher.
        - ``binding_limits``: Active constraints: the limits and range ends that prevent a
          higher removal rate.
        - ``not_checked``: Risks that the search did not check, such as tool life.
        - ``speed_low_m_min``: Lowest cutting speed that was searched.
        - ``speed_high_m_min``: Highest cutting speed that was searched.
        - ``feed_low_mm``: Lowest feed that was searched.
        - ``feed_high_mm``: Highest feed that was searched.
        - ``depth_low_mm``: Lowest depth of cut that was searched.
        - ``depth_high_mm``: Highest depth of cut that was searched.
        - ``rpm_low_rpm``: Lowest spindle speed that was searched.
        - ``rpm_high_rpm``: Highest spindle speed that was searched.
        - ``radial_depth_low_mm``: Lowest radial depth of cut that was searched.
        - ``radial_depth_high_mm``: Highest radial depth of cut that was searched.
        - ``range_source``: Source of each search range.
        - ``feed_per_minute_mm_min``: Feed per minute to set on the machine; in turning, given
          only if the diameter is known.
    """

def chip(
    *,
    rake: ArrayLike | None = None,
    thickness: ArrayLike | None = None,
    width: ArrayLike | None = None,
    chip_thickness: ArrayLike | None = None,
    cutting_force: ArrayLike | None = None,
    feed_force: ArrayLike | None = None,
    speed: ArrayLike | None = None,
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Shear angle, friction and shear stress from a measured chip and two measured forces,
    with Merchant's force circle.

    Parameters
    ----------
    rake : degrees, default 0
        Normal rake angle.
    thickness : mm
        Uncut chip thickness; in turning, the feed times the sine of the entering angle.
    width : mm
        Width of cut.
    chip_thickness : mm
        Measured thickness of the chip after the cut.
    cutting_force : N
        Measured force along the cutting speed.
    feed_force : N
        Measured thrust force, which pushes the tool out of the cut.
    speed : m/min
        Cutting speed.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``cutting_ratio``: Cutting ratio r: uncut chip thickness divided by chip thickness.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``shear_strain``: Shear strain of the chip.
        - ``shear_stress_mpa``: Shear flow stress in the shear zone.
        - ``rake_friction_force_n``: Friction force along the rake face.
        - ``rake_normal_force_n``: Force normal to the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``friction_angle_deg``: Friction angle β on the rake face, whose tangent is the
          coefficient of friction.
        - ``shear_force_n``: Force Fs along the shear plane.
        - ``shear_normal_force_n``: Force Fn normal to the shear plane.
        - ``normal_stress_mpa``: Mean compressive stress normal to the shear plane.
        - ``power_w``: Cutting force times cutting speed.
        - ``chip_velocity_m_min``: Speed of the chip along the rake face.
        - ``shear_velocity_m_min``: Speed of the chip relative to the workpiece, along the shear
          plane.
        - ``shear_power_w``: Part of the cutting power that shears the chip.
        - ``friction_power_w``: Part of the cutting power that is lost to friction on the rake
          face.
        - ``merchant_shear_angle_deg``: Shear angle by Merchant's theory at the measured
          friction: 45° − (β − γ)/2.
        - ``lee_shaffer_shear_angle_deg``: Shear angle by Lee and Shaffer's theory at the
          measured friction: 45° − (β − γ).
        - ``specific_force_mpa``: Specific cutting force: cutting force divided by uncut chip
          area.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Chip section, chip flow angle and shear surface in turning (Petrushin and Gubaidulina).

    Parameters
    ----------
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    minor_angle : degrees, default 5
        Angle between the minor cutting edge and the machined surface.
    nose_radius : mm, default 0.8
        Nose radius of the tool; 0 is a sharp corner.
    shear_angle : degrees
        Mean shear angle Φ; without it, the chip section is computed but not the shear surface.
    flow_angle : degrees, default predicted
        Chip flow angle, measured from the feed axis in plan view.
    rake : degrees, default 0
        Orthogonal rake angle of the main cutting edge.
    inclination : degrees, default 0
        Inclination angle of the main cutting edge.
    side_rake : degrees, default 0
        Side rake angle; side and back rake are an alternative to rake and inclination.
    back_rake : degrees, default 0
        Back rake angle; side and back rake are an alternative to rake and inclination.
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``edge_length_mm``: Engaged length of the cutting edge.
        - ``cusp_height_mm``: Height of the feed marks on the machined surface, from the
          geometry alone.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``flow_rake_deg``: Rake angle in the direction of chip flow.
        - ``colwell_flow_angle_deg``: Chip flow angle by Colwell's rule: normal to the chord of
          the engaged edge.
        - ``shear_surface_area_mm2``: Area of the shear surface.
        - ``projection_x_mm2``: Area of the shear surface projected on the xz plane (the paper's
          Fx).
        - ``projection_y_mm2``: Area of the shear surface projected on the yz plane (the paper's
          Fy).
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Shear angle of low-plasticity alloys from their hot ductility (Manovitsky); for other
    metals, use `orthogonal`.

    Parameters
    ----------
    rake : degrees, default 0
        Normal rake angle.
    variant : published or printed or centroid, default published
        Reading of the paper's equations, which disagree (published gives its stated result).
    thickness : mm
        Uncut chip thickness, used only for the length of the shear line.
    shortening : number
        Strain along the cut (elongation) at cutting temperature, such as 0.61 or 61%.
    thickening : number
        Strain across the cut (reduction of area) at cutting temperature.
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    temperature : °C
        Cutting temperature, at which the material's strains δ and ψ are looked up.
    specimen : text, default the first series
        Words from a specimen's description, to select one of the material's series of δ and ψ.
    yield_ratio : number, default that of the material
        Yield strength divided by tensile strength, which sets the plasticity class.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``shear_line_mm``: Length of the shear line; given only if the uncut chip thickness is
          known.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces and friction on the rake face and the flank, from measured forces (Shaturov and
    Sukhotsky).

    Parameters
    ----------
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    cutting_force : N
        Measured total cutting force.
    feed_force : N
        Measured total feed force.
    passive_force : N, default 0
        Measured total passive force; 0 in orthogonal cutting.
    flank_cutting_force : N
        Part of the cutting force that acts on the flank.
    flank_feed_force : N
        Part of the feed force that acts on the flank.
    flank_passive_force : N, default 0
        Part of the passive force that acts on the flank.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_thrust_n``: Resultant of the feed and passive forces on the rake face.
        - ``rake_friction_force_n``: Friction force along the rake face.
        - ``rake_normal_force_n``: Force normal to the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_thrust_n``: Resultant of the feed and passive forces on the flank.
        - ``flank_friction_force_n``: Friction force along the flank.
        - ``flank_normal_force_n``: Force normal to the flank.
        - ``flank_friction``: Coefficient of friction on the flank: friction force divided by
          normal force.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Force, stress and strain under a rounded edge that ploughs before a chip forms (Kim,
    Shchelkunov and Breev).

    Parameters
    ----------
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    thickness : mm
        Depth to which the edge has penetrated the workpiece, at most the edge radius.
    width : mm
        Width of cut.
    helix : degrees, default 0
        Helix angle of the tooth.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    plastic_friction : number, default 0.3
        Plastic friction factor on the rounded edge, up to 0.5.
    sliding_friction : number, default 0.2
        Coefficient of sliding friction in the elastic contact behind the edge.
    recovery_length : mm, default estimated
        Length of the elastic contact behind the edge.
    elastic_modulus : MPa, default that of the material's class, or of steel
        Young's modulus of the workpiece, used to estimate the recovery length.
    lode : number, default 1.1547005383792517
        Lode factor of the yield criterion; 1.155 is plane strain.
    flow_stress : MPa
        Constant flow stress of the workpiece; an alternative to a material.
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    speed : m/min
        Cutting speed.
    temperature : °C, default 25
        Contact temperature, at which the material's flow stress is taken.
    feed_per_tooth : mm
        Feed per tooth.
    diameter : mm
        Diameter of the cutter.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``ploughing_force_n``: Ploughing force P_d, minimised over the size of the plastic
          zone.
        - ``zone_radius_mm``: Outer radius R of the plastic zone.
        - ``zone_overhang_mm``: Distance B − b by which the plastic zone extends beyond the
          width of cut.
        - ``contact_length_mm``: Length of the contact between the rounded edge and the
          workpiece.
        - ``mean_strain``: Mean strain in the plastic zone.
        - ``strain_rate_per_s``: Strain rate in the plastic zone.
        - ``estimated_radius_mm``: First estimate of the plastic zone's outer radius.
        - ``estimated_overhang_mm``: First estimate of the plastic zone's overhang beyond the
          width of cut.
        - ``printed_overhang_mm``: Overhang of the plastic zone by eq. (10) exactly as the paper
          prints it.
        - ``time_s``: Time since the tooth first touched the workpiece.
        - ``rotation_deg``: Rotation of the cutter since the tooth first touched the workpiece.
        - ``state``: Heat treatment or condition of the workpiece material.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
    save_setup: str | os.PathLike[str] | None = None,
    table: _Table | None = None,
) -> Result:
    """Forces and chip formation in hard turning with one straight, inclined edge (Manokhin and
    Klimenko).

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    diameter : mm
        Diameter of the workpiece.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    inclination : degrees
        Inclination angle, between the cutting edge and the workpiece's axis.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    wear : mm, default 0
        Width of the flank wear land.
    flow_angle : degrees, default predicted
        Chip flow angle, measured on the rake face from the edge's normal.
    shear_stress : MPa, default from the material
        Shear stress on the shear plane.
    friction_stress : MPa, default from the material
        Friction stress on the rake face.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    setup : file
        TOML file with the saved inputs of a machine or a tool, keyed by input name; several may
        be given.
    tools : file
        Tool library from Fusion (.tools, .json) or FreeCAD (.fctl, .fctb).
    tool : name
        Name or number of a cutter in the tool library.
    plot_x : column, default the input with the most values
        Column on the plot's x axis.
    plot_y : columns, default the main results
        Columns on the plot's y axis, separated by commas.
    plot_by : columns, default the other inputs that change
        Columns whose values distinguish the plot's curves.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``power_w``: Mean cutting power at the tool, before the spindle's losses.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
          normal force.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``kinematic_clearance_deg``: Clearance angle in the direction of the cutting speed.
        - ``flank_contact_mm``: Length of the flank's contact with the workpiece, eq. (12).
        - ``edge_length_mm``: Engaged length of the cutting edge.
        - ``uncut_area_mm2``: Area of the uncut chip's cross-section.
        - ``max_thickness_mm``: Largest uncut chip thickness.
        - ``shear_angle_deg``: Angle between the shear plane and the cutting speed, in the plane
          normal to the edge.
        - ``chip_ratio``: Chip compression ratio: chip thickness divided by uncut chip
          thickness.
        - ``shear_strain``: Shear strain of the chip.
        - ``normal_shear_strain``: Mean shear strain normal to the cutting edge.
        - ``tangential_shear_strain``: Mean shear strain along the cutting edge.
        - ``actual_rake_deg``: Mean effective rake angle, which the edge radius lowers in a thin
          cut.
        - ``shear_zone_temperature_c``: Mean temperature of the shear zone.
        - ``interface_temperature_c``: Mean temperature of the tool-chip interface.
        - ``mean_flow_angle_deg``: Mean chip flow angle, on the rake face from the edge's
          normal.
        - ``replaced_area_share``: Fraction of the uncut chip area that has no equilibrium at
          the given chip flow angle.
        - ``kinematic_edge_radius_mm``: Edge radius in the plane of the cutting speed.
        - ``state``: Heat treatment or condition of the workpiece material.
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
) -> Result:
    """Steady-state forces from dynamometer recordings, and friction from a feed-stop test.

    Parameters
    ----------
    *recordings : paths or arrays
        Dynamometer recordings: delimited text, LabVIEW .lvm, TDMS, MATLAB .mat or workbooks. Or
        a data frame, a mapping of channels, or an array with one channel per column.
    axes : text
        Channel of each force, with sign and gain, such as cutting=Fz,feed=Fx,passive=-2.5*Fy.
        For milling: feed, normal, axial. For drilling: thrust, torque.
    from_ : s, default detected
        Time at which the steady part of the cut starts.
    to : s, default detected
        Time at which the steady part of the cut ends.
    rpm : rev/min
        Spindle speed; if given, forces are averaged over whole revolutions.
    sample_rate : Hz
        Sample rate of a recording that has no time column.
    low_pass : Hz, default none
        Cutoff frequency of a zero-phase low-pass filter.
    rake : degrees, default 0
        Normal rake angle.
    clearance : degrees, default 7
        Clearance angle.
    feed : mm
        Feed per revolution.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    feed_stop : bool
        Find the flank forces from a feed stop in the recording; needs the axes and the spindle
        speed.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Result
        The inputs, and:

        - ``cut``: Number of the cut in its recording, from 1.
        - ``start_s``: Time at which the steady part starts.
        - ``end_s``: Time at which the steady part ends.
        - ``stop_s``: Time at which the feed stopped.
        - ``knee_s``: Time at which chip formation ended after the feed stop.
        - ``ramp_revolutions``: Revolutions from the feed stop to the end of chip formation.
        - ``elastic_deflection_mm``: Elastic deflection between tool and workpiece in the steady
          cut; given only if the feed is known.
        - ``flank_cutting_force_n``: Part of the cutting force that acts on the rounded edge and
          the flank.
        - ``flank_feed_force_n``: Part of the feed force that acts on the rounded edge and the
          flank.
        - ``flank_passive_force_n``: Part of the passive force that acts on the rounded edge and
          the flank.
        - ``flank_cutting_force_uncertainty_n``: Standard uncertainty of the cutting force on
          the flank.
        - ``flank_feed_force_uncertainty_n``: Standard uncertainty of the feed force on the
          flank.
        - ``flank_passive_force_uncertainty_n``: Standard uncertainty of the passive force on
          the flank.
        - ``flank_thrust_n``: Resultant of the feed and passive forces on the flank.
        - ``flank_friction_force_n``: Friction force along the flank.
        - ``flank_normal_force_n``: Force normal to the flank.
        - ``flank_friction``: Coefficient of friction on the flank: friction force divided by
          normal force.
        - ``rake_cutting_force_n``: Part of the cutting force that acts on the rake face.
        - ``rake_feed_force_n``: Part of the feed force that acts on the rake face.
        - ``rake_passive_force_n``: Part of the passive force that acts on the rake face.
        - ``rake_thrust_n``: Resultant of the feed and passive forces on the rake face.
        - ``rake_friction_force_n``: Friction force along the rake face.
        - ``rake_normal_force_n``: Force normal to the rake face.
        - ``rake_friction``: Coefficient of friction on the rake face: friction force divided by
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
    plot_title: str | Sequence[str] | Mapping[str, str] | None = None,
) -> Calibration:
    """Fit a material to measured cuts, or milling coefficients to mean forces.

    Parameters
    ----------
    material : name|file.toml
        Workpiece material: a built-in name (see `materials`) or a .toml file.
    speed : m/min
        Cutting speed.
    rpm : rev/min
        Spindle speed; with the diameter, an alternative to the cutting speed.
    diameter : mm
        Diameter of the workpiece.
    feed : mm
        Feed per revolution.
    depth : mm
        Depth of cut.
    rake : degrees, default 0
        Orthogonal rake angle of the main cutting edge.
    clearance : degrees, default 7
        Clearance angle.
    inclination : degrees, default 0
        Inclination angle of the main cutting edge.
    entering_angle : degrees, default 90
        Angle between the main cutting edge and the feed direction.
    minor_angle : degrees, default 5
        Angle between the minor cutting edge and the machined surface.
    nose_radius : mm, default 0.8
        Nose radius of the tool; 0 is a sharp corner.
    edge_radius : mm, default 0.02
        Rounding radius of the cutting edge.
    chamfer_width : mm, default 0
        Width of the chamfer on the cutting edge.
    chamfer_angle : degrees, default 0
        Angle between the edge chamfer and the rake face, as a positive number.
    wear : mm, default 0
        Width of the flank wear land.
    hardness : HB|HRC|HV, default that of the material
        Hardness of the workpiece, with its scale: 220HB, 30HRC or 300HV.
    tool_material : carbide or hss or cermet or ceramic or cbn, default carbide
        Material of the cutting edge.
    chip_breaker : none or finishing or medium or roughing, default none
        Chip breaker on the rake face (the rake angle stays that of the holder).
    insert : code
        ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'.
    holder : code
        ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or
        A25T-SCLCR09.
    work_temperature : °C, default 25
        Temperature of the workpiece before the cut.
    thickness : mm
        Uncut chip thickness.
    width : mm
        Width of cut.
    teeth : number
        Number of teeth.
    helix : degrees, default 0
        Helix angle of the teeth. A helical cutter with no insert is taken as a solid end mill,
        with a default rake of 10° and edge radius of 7 µm (17° and 5 µm in aluminium).
    feed_per_tooth : mm
        Feed per tooth.
    radial_depth : mm
        Radial depth of cut, as a length or a percentage of the diameter (25%); not needed for a
        slot.
    direction : down or up or slot or centred, default down
        Milling direction (down is climb milling, up is conventional, and centred follows the
        middle of a workpiece as wide as the radial depth).
    runout : mm, default 0
        Radial runout of the cutter, as a total indicator reading.
    corner_radius : mm, default 0
        Corner radius of the cutter, or radius of a round insert; half the diameter is a ball
        end mill.
    table_feed : mm/min
        Feed per minute; an alternative to the feed per tooth.
    point_angle : degrees, default 118
        Point angle: the included angle between the drill's lips.
    web_thickness : mm, default 16% of the diameter
        Web thickness of the drill, as a length or a percentage of the diameter.
    chisel_length : mm, default 1.22 times the web thickness
        Full length of the chisel edge; a thinned point has a shorter one.
    pilot_diameter : mm, default 0
        Diameter of the pilot hole; 0 is drilling into solid material.
    column : name=role
        Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; several may
        be given.
    ignore : name
        Column to copy to the output without reading it; several may be given.
    sheet : name, default detected
        Sheet to read from a workbook, or group to read from a TDMS file.
    fill_down : bool
        Fill each blank input cell of the table with the value above it.
    decimal : mark, default detected
        Decimal mark of the table: point or comma.
    encoding : name, default detected
        Text encoding of the file, such as windows-1251.
    plot_title : text
        Title of the plot; an empty text removes the title.
    table : path or data frame
        One case per row, with keywords as headings.

    Returns
    -------
    Calibration
        The inputs, and:

        - ``cutting_force_n``: Force on the tool along the cutting speed.
        - ``feed_force_n``: Force on the tool against the feed.
        - ``passive_force_n``: Force on the tool normal to both the cutting speed and the feed.
        - ``cutting_force_before_n``: Cutting force predicted before the calibration.
        - ``feed_force_before_n``: Feed force predicted before the calibration.
        - ``passive_force_before_n``: Passive force predicted before the calibration.
        - ``cutting_force_left_out_n``: Cutting force predicted by a calibration without this
          row.
        - ``feed_force_left_out_n``: Feed force predicted by a calibration without this row.
        - ``passive_force_left_out_n``: Passive force predicted by a calibration without this
          row.
        - ``kc11_mpa``: Kienzle's specific cutting force, for an uncut chip of 1 mm by 1 mm.
        - ``mc``: Kienzle's exponent of the uncut chip thickness for the cutting force.
        - ``kf11_mpa``: Kienzle's specific feed force, for an uncut chip of 1 mm by 1 mm.
        - ``mf``: Kienzle's exponent of the uncut chip thickness for the feed force.
        - ``kp11_mpa``: Kienzle's specific passive force, for an uncut chip of 1 mm by 1 mm.
        - ``mp``: Kienzle's exponent of the uncut chip thickness for the passive force.
        - ``state``: Heat treatment or condition of the workpiece material.
        - ``mean_feed_force_n``: Mean feed force over a revolution, positive against the feed.
        - ``mean_normal_force_n``: Mean force normal to the feed, positive towards the side
          where the teeth enter a slot.
        - ``mean_axial_force_n``: Mean force along the cutter's axis, positive when it pulls the
          cutter towards its tip.
        - ``fitted_miss_percent``: Relative error of the mean force vector with the identified
          coefficients.
        - ``left_out_miss_percent``: Relative error of the mean force vector when this row is
          left out of the fit.
        - ``ktc_standard_error_mpa``: Standard error of the tangential cutting coefficient ktc.
        - ``krc_standard_error_mpa``: Standard error of the radial cutting coefficient krc.
        - ``kac_standard_error_mpa``: Standard error of the axial cutting coefficient kac.
        - ``kte_standard_error_n_mm``: Standard error of the tangential edge coefficient kte.
        - ``kre_standard_error_n_mm``: Standard error of the radial edge coefficient kre.
        - ``kae_standard_error_n_mm``: Standard error of the axial edge coefficient kae.
        - ``thrust_n``: Axial force on the drill, against the feed.
        - ``torque_nm``: Torque on the drill.
        - ``thrust_before_n``: Thrust predicted before the calibration.
        - ``torque_before_nm``: Torque predicted before the calibration.
        - ``thrust_left_out_n``: Thrust predicted by a calibration without this row.
        - ``torque_left_out_nm``: Torque predicted by a calibration without this row.
    """

class optimise:
    turn = staticmethod(optimise_turn)
    mill = staticmethod(optimise_mill)
    drill = staticmethod(optimise_drill)
    groove = staticmethod(optimise_groove)
