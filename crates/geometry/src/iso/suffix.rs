//! Reads the suffix of an insert's code: the edge preparation, and the maker's chip breaker.

use shearplane_units::{Angle, Length};

use super::error::CodeError;
use super::reading::leading_number;
use crate::ChipBreaker;

/// A thousandth of an inch, in mm.
const MM_PER_THOUSANDTH: f64 = 0.0254;

/// Tungaloy's and Kyocera's finishing chip breakers whose names do not follow the usual pattern.
const FINISHING_NAMES: [&str; 4] = ["TF", "TSF", "PS", "PSS"];
/// Tungaloy's and Kyocera's roughing chip breakers whose names do not follow the usual pattern.
const ROUGHING_NAMES: [&str; 3] = ["TH", "CH", "PH"];
/// The letters that most makers pair with F or R in a chip breaker's name: the work material's
/// group, or W for a wiper.
const GROUP_LETTERS: &str = "PMKSW";

/// What the suffix of an insert's code states.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Suffix {
    pub(super) is_chamfered: bool,
    pub(super) chamfer_width: Option<Length>,
    pub(super) chamfer_angle: Option<Angle>,
    pub(super) edge_radius: Option<Length>,
    /// The kind of chip breaker, if its name shows that.
    pub(super) chip_breaker: Option<ChipBreaker>,
}

impl Suffix {
    /// Reads the edge preparation and the chip breaker. Anything else, such as the carbide's grade,
    /// is the maker's own and is skipped.
    pub(super) fn read(text: &str, is_inch: bool) -> Result<Self, CodeError> {
        let mut suffix = Self::default();
        for (index, word) in text.split([' ', '-']).enumerate() {
            let is_attached = index == 0;
            if !suffix.read_edge(word, is_attached, is_inch)? {
                suffix.chip_breaker = suffix.chip_breaker.or(chip_breaker(word));
            }
        }
        Ok(suffix)
    }

    /// Reads ISO's symbol for the edge preparation or the hand, such as `T01020`, `EN` or `R`.
    /// Returns whether the word is such a symbol.
    fn read_edge(
        &mut self,
        word: &str,
        is_attached: bool,
        is_inch: bool,
    ) -> Result<bool, CodeError> {
        let Some((letter, rest)) = word.split_at_checked(1) else {
            return Ok(false);
        };
        let digits = leading_number(rest);
        // A grade such as T9325 stands apart, and has no leading zero.
        if !is_attached && !digits.starts_with('0') {
            return Ok(false);
        }

        let number = |digits: &str| digits.parse::<u16>().ok().map(f64::from);
        let is_bare = ["", "N", "R", "L"].contains(&rest);
        match (letter, digits.len()) {
            ("T" | "S", 0) if is_bare => self.is_chamfered = true,
            ("E" | "F" | "N" | "R" | "L", 0) if is_bare => {}
            ("E", 3) => self.edge_radius = number(digits).map(|size| Length::from_mm(size / 100.0)),
            ("T" | "S", count) if count == 5 || (count == 4 && is_inch) => {
                let (width, angle) = digits.split_at(count - 2);
                let in_mm = |width| {
                    if count == 5 {
                        width / 100.0
                    } else {
                        width * MM_PER_THOUSANDTH
                    }
                };
                self.is_chamfered = true;
                self.chamfer_width = number(width).map(in_mm).map(Length::from_mm);
                self.chamfer_angle = number(angle).map(Angle::from_degrees);
            }
            ("T" | "S", 1..) if is_attached => {
                let expected = "like T01020, for 0.10 mm at 20°";
                return Err(CodeError::unreadable("the chamfer", word, expected));
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}

/// The kind of chip breaker with this name, where that is evident: `PF`, `FP5` and `F1` are for
/// finishing.
fn chip_breaker(word: &str) -> Option<ChipBreaker> {
    let name = word.trim_end_matches(|letter: char| letter.is_ascii_digit());
    // A longer number belongs to a grade, such as PR1535.
    if word.len() > name.len() + 1 {
        return None;
    }

    let is_marked = |mark: char| {
        let group = name.strip_prefix(mark).or(name.strip_suffix(mark));
        group.is_some_and(|group| group.len() <= 1 && GROUP_LETTERS.contains(group))
    };
    if is_marked('F') || FINISHING_NAMES.contains(&name) {
        Some(ChipBreaker::Finishing)
    } else if is_marked('R') || ROUGHING_NAMES.contains(&name) {
        Some(ChipBreaker::Roughing)
    } else {
        is_marked('M').then_some(ChipBreaker::Medium)
    }
}
