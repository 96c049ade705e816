//! The limiting depth of a half-immersion cut at a few speeds.

use shearplane_stability::geometry::{Cutter, Direction, MillEngagement};
use shearplane_stability::units::{Angle, Frequency, Length, RotationalSpeed, Stiffness, Stress};
use shearplane_stability::{Dynamics, MillingProcess, Mode};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mm = Length::from_mm;
    let mode = Mode::new(
        Frequency::from_hertz(900.0),
        0.03,
        Stiffness::from_n_per_m(8e6),
    )?;
    let cutter = Cutter::new(mm(16.0), 3, Angle::from_degrees(30.0))?;
    let cut = MillEngagement::new(cutter, mm(0.1), mm(1.0), mm(8.0), Direction::Down)?;
    let process = MillingProcess::new(&cut, Stress::from_mpa(800.0), Stress::from_mpa(250.0))?;

    for rpm in (6000..=20_000).step_by(1000) {
        let rotation = RotationalSpeed::from_rpm(f64::from(rpm));
        let limit = process.at(&Dynamics::symmetric(mode), rotation)?.limit()?;
        println!("{rotation}: {:.3}", limit.depth);
    }
    Ok(())
}
