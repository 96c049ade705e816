//! Parameters and results that several operations share.

mod codes;
mod conditions;
mod outcomes;
mod parameters;
mod tool_kind;
mod work;

pub(crate) use codes::{HOLDER, INSERT, apply_codes, apply_insert};
pub(crate) use conditions::{SPEED_OR_RPM, insert, speed, wedge};
pub(crate) use outcomes::{
    CHIP_RATIO, CUSP_HEIGHT, CUTTING_FORCE, CUTTING_FORCE_ALIASES, EDGE_LENGTH, FEED_FORCE,
    FEED_FORCE_ALIASES, FLANK_CUTTING_FORCE, FLANK_FEED_FORCE, FLANK_FORCES, FLANK_FRICTION,
    FLANK_PASSIVE_FORCE, FLOW_ANGLE, MAX_THICKNESS, MEAN_THICKNESS, PASSIVE_FORCE,
    PASSIVE_FORCE_ALIASES, POWER, RAKE_CUTTING_FORCE, RAKE_FEED_FORCE, RAKE_FORCES, RAKE_FRICTION,
    RAKE_PASSIVE_FORCE, REMOVAL_RATE, SHEAR_ANGLE, SHEAR_STRAIN, TOTAL_FORCES, UNCUT_AREA,
    set_forces, with_forces,
};
pub(crate) use parameters::{
    CHAMFER_ANGLE, CHAMFER_WIDTH, CLEARANCE, CUTTER_DIAMETER, DEPTH, DIAMETER, EDGE_RADIUS,
    ENTERING_ANGLE, FEED, FEED_PER_TOOTH, HELIX, INCLINATION, INCLINATION_ALIASES, MATERIAL,
    MINOR_ANGLE, NORMAL_RAKE, NORMAL_RAKE_DECLARATION, NOSE_RADIUS, ORTHOGONAL_RAKE, RPM, SPEED,
    THICKNESS, WEAR, WIDTH, WORK_TEMPERATURE,
};
pub(crate) use tool_kind::{CHIP_BREAKER, TOOL_MATERIAL, tool_material, with_tool_kind};
pub(crate) use work::{HARDNESS, STATE, show_state, work_material};
