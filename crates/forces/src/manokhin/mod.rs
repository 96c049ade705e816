//! Oblique single-edge turning of hardened steel.
//!
//! One straight edge lies tangent to the workpiece. Each element of it is an oblique cut with its
//! own uncut chip thickness, effective rake and temperature. The paper's scan has lost most
//! formulas, so these are rebuilt from its fragments and from standard oblique cutting.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::units::{Angle, Length, Speed};
//! use shearplane_forces::{manokhin::ObliqueTurning, materials::Material};
//!
//! let mm = Length::from_mm;
//! let degrees = Angle::from_degrees;
//! let tool = Tool::new(degrees(-10.0), degrees(10.0))?.with_inclination(degrees(45.0))?;
//! let speed = Speed::from_m_per_min(60.0);
//! let cut = ObliqueTurning::new(tool, mm(70.0), speed, mm(0.68), mm(0.1))?;
//! let total = cut.solve(Material::built_in("ShKh15")?)?.total();
//! assert!(total.passive > total.cutting);
//! # Ok::<(), shearplane_forces::CutError>(())
//! ```
//!
//! Reference: Manokhin and Klimenko, "Механика контактного взаимодействия на передней поверхности
//! косоугольного однокромочного поликристаллического инструмента с обрабатываемым материалом".

mod cut;
mod element;
mod given_flow;
mod solution;
mod thermal;

pub(crate) use cut::FLANK_FRICTION;
pub use cut::ObliqueTurning;
pub use element::Element;
pub use solution::{EdgeState, Solution};
