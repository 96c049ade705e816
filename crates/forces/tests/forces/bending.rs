//! Beams against their closed forms, and against Budak's measured stiffnesses.

use std::f64::consts::PI;

use shearplane_forces::Forces;
use shearplane_forces::bending::{
    BoringBar, DrillMounting, MillBending, MillMounting, Support, Workholding,
};
use shearplane_forces::drilling::DrillingCut;
use shearplane_forces::geometry::{
    BarMaterial, Cutter, Direction, MillEngagement, Tool, ToolMaterial, TwistDrill,
};
use shearplane_forces::materials::MillingCoefficients;
use shearplane_forces::milling::ForceModel;
use shearplane_forces::units::{Force, ForcePerLength, Stiffness, Stress};

use crate::support::{DEGREES, M_MIN, MM, material};

#[track_caller]
fn assert_within(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found / expected - 1.0).abs() < tolerance,
        "{found} is not {expected}"
    );
}

fn rigidity(modulus: f64, diameter: f64) -> f64 {
    modulus * PI * diameter.powi(4) / 64.0
}

fn rigid() -> MillMounting {
    MillMounting::default().holder_stiffness(Stiffness::from_n_per_m(1e15))
}

/// A 10 mm cutter whose edge is pushed towards its axis by 20 N on each millimetre, and by nothing
/// else.
fn pushed(
    helix: f64,
    depth: f64,
    width: f64,
    direction: Direction,
    mounting: MillMounting,
) -> MillBending {
    let edge = [0.0, 20.0, 0.0].map(ForcePerLength::from_n_per_mm);
    let model = ForceModel::Linear(MillingCoefficients::new([Stress::ZERO; 3], edge).unwrap());
    let cutter = Cutter::new(MM(10.0), 1, DEGREES(helix)).unwrap();
    let cut = MillEngagement::new(cutter, MM(0.05), MM(depth), MM(width), direction).unwrap();
    model
        .mounted_revolution(&cut, M_MIN(100.0), &mounting)
        .unwrap()
        .bending
        .unwrap()
}

#[test]
fn a_uniformly_loaded_cutter_matches_the_cantilever_formula() {
    let mounting = rigid().stick_out(MM(30.0)).flute_length(MM(30.0));
    for direction in [Direction::Up, Direction::Down] {
        let bent = pushed(0.0, 30.0, 1.0, direction, mounting);
        let at_tip = 20.0 * 30_f64.powi(4) / (8.0 * rigidity(580e3, 8.0));
        assert_within(bent.bending.deflection.mm(), at_tip, 2e-3);
        assert_within(
            bent.bending.stress.mpa(),
            20.0 * 450.0 / (PI * 512.0 / 32.0),
            1e-6,
        );
        // A push towards the axis leaves material on either wall, and none where the cutter is
        // clamped.
        assert_within(bent.wall_error().unwrap().mm(), at_tip, 2e-3);
        assert_within(bent.wall_form().unwrap().mm(), at_tip, 2e-3);
    }
}

#[test]
fn a_stepped_cutter_and_its_springs_add_their_compliances() {
    let stepped = MillMounting::default()
        .stick_out(MM(50.0))
        .flute_length(MM(20.0))
        .shank_diameter(MM(12.0))
        .holder_stiffness(Stiffness::from_n_per_m(10e6));
    let compliance = (50_f64.powi(3) - 8000.0) / (3.0 * rigidity(580e3, 12.0))
        + 8000.0 / (3.0 * rigidity(580e3, 8.0))
        + 1e-4;
    let bent = pushed(
        0.0,
        0.01,
        1.0,
        Direction::Down,
        stepped.work_stiffness(Stiffness::from_n_per_m(5e6)),
    );
    assert_within(bent.body.tip_stiffness().n_per_m(), 1e3 / compliance, 1e-9);
    assert_within(
        bent.bending.deflection.mm(),
        0.2 * (compliance + 2e-4),
        1e-3,
    );
}

/// In down-milling the top of a helical tooth leaves the cut last, when the rest of the tooth
/// carries no load.
#[test]
fn a_helical_tooth_leaves_no_error_at_the_top_of_a_down_milled_wall() {
    let bent = pushed(45.0, 10.0, 1.0, Direction::Down, MillMounting::default());
    let [bottom, .., top] = bent.walls[0][..] else {
        panic!("no wall")
    };
    assert!(bottom.error > MM(1e-3) && top.error.abs() < MM(1e-9));
    assert!(bent.wall_error().unwrap() <= bent.bending.deflection);
}

/// Budak, Mechanics and dynamics of milling thin walled structures, 1994: 3.58 and 10.18 N/µm.
#[test]
fn tip_stiffnesses_are_within_a_fifth_of_budaks() {
    for (tool_material, diameter, stick_out, holder, measured) in [
        (ToolMaterial::Hss, 25.4, 115.0, 19.6e6, 3.58e6),
        (ToolMaterial::Carbide, 19.05, 55.6, 19.8e6, 10.18e6),
    ] {
        let cutter = Cutter::new(MM(diameter), 4, DEGREES(30.0)).unwrap();
        let cut = MillEngagement::new(cutter, MM(0.1), MM(5.0), MM(2.0), Direction::Down).unwrap();
        let mounting = MillMounting::default()
            .tool_material(tool_material)
            .stick_out(MM(stick_out))
            .flute_length(MM(stick_out))
            .holder_stiffness(Stiffness::from_n_per_m(holder));
        assert_within(
            mounting
                .body(&cut)
                .unwrap()
                .unwrap()
                .tip_stiffness()
                .n_per_m(),
            measured,
            0.2,
        );
    }
}

const FORCES: Forces = Forces {
    cutting: Force::from_newtons(400.0),
    feed: Force::from_newtons(999.0),
    passive: Force::from_newtons(300.0),
};

#[test]
fn a_turned_workpiece_matches_the_beam_formula_for_each_support() {
    let per_newton = 200_f64.powi(3) / rigidity(210e3, 20.0);
    for (support, deflection, moment, softest) in [
        (Support::Chuck, 1.0 / 3.0, 1.0, 200.0),
        (Support::Tailstock, 0.0098, 0.1925, 117.2),
        (Support::Centres, 1.0 / 48.0, 0.25, 100.0),
    ] {
        let holding = Workholding::default().support(support).length(MM(200.0));
        let bent = holding.bend(MM(20.0), material("c45"), FORCES).unwrap();
        assert_within(
            bent.bending.deflection.mm(),
            500.0 * deflection * per_newton,
            2e-3,
        );
        assert_within(
            bent.diameter_error().mm(),
            2.0 * 300.0 * deflection * per_newton,
            2e-3,
        );
        assert_within(
            bent.bending.stress.mpa(),
            500.0 * 200.0 * moment / (250.0 * PI),
            1e-3,
        );
        let worst = bent
            .profile
            .iter()
            .find(|point| point.error == bent.diameter_error())
            .unwrap();
        assert_within(worst.position.mm(), softest, 1e-3);
    }
}

#[test]
fn a_boring_bar_is_a_cantilever_of_its_material() {
    for (bar_material, modulus, warnings) in [
        (BarMaterial::Steel, 210e3, 1),
        (BarMaterial::Carbide, 580e3, 0),
    ] {
        let bar = BoringBar::new(MM(25.0), bar_material).stick_out(MM(125.0));
        let bent = bar.bend(Some(MM(40.0)), FORCES).unwrap();
        assert_within(
            bent.bending.deflection.mm(),
            500.0 * 125_f64.powi(3) / (3.0 * rigidity(modulus, 25.0)),
            1e-9,
        );
        assert_eq!(bent.warnings.len(), warnings);
        assert!(bar.bend(Some(MM(25.0)), FORCES).is_err());
    }
}

#[test]
fn a_drill_twists_and_buckles_as_a_round_bar_of_six_tenths_its_diameter() {
    let drill = TwistDrill::builder(MM(5.0)).build().unwrap();
    let cut = DrillingCut::new(
        drill,
        Tool::DEFAULT.with_material(ToolMaterial::Hss),
        M_MIN(25.0),
        MM(0.1),
    )
    .unwrap();
    let hole = cut.predict(material("c45")).unwrap();
    let bending = DrillMounting::default()
        .stick_out(MM(150.0))
        .strength(&cut, &hole)
        .unwrap()
        .bending;
    assert_within(
        bending.stress.mpa(),
        16e3 * hole.torque.newton_metres() / (PI * 27.0),
        1e-9,
    );
    let euler = PI * PI * rigidity(210e3, 3.0) / (0.699_f64 * 150.0).powi(2);
    assert_within(
        bending.buckling.unwrap(),
        hole.thrust.newtons() / (0.5 * euler),
        1e-3,
    );
}
