//! Which operation's cuts a table of measurements holds.

use crate::catalogue::cut::{FRICTION, MODEL};
use crate::catalogue::shared::{
    CUTTER_DIAMETER, CUTTING_FORCE, DEPTH, FEED, FEED_PER_TOOTH, THICKNESS, WIDTH,
};
use crate::catalogue::{drill, mill, orthogonal, turn};
use crate::declaration::{Parameter, Schema};
use crate::diagnostic::Diagnostic;
use crate::input::{Inputs, OpenTable};
use crate::operation::Operation;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum CutKind {
    Turning,
    Straight,
    Milling,
    Drilling,
}

impl CutKind {
    pub(super) const ALL: [Self; 4] =
        [Self::Turning, Self::Straight, Self::Milling, Self::Drilling];

    /// The kind whose size the table and the flags give.
    pub(super) fn of(open: &OpenTable, inputs: &Inputs) -> Result<Self, Diagnostic> {
        let is_given = |parameter: &&'static Parameter| {
            inputs.get(parameter).is_some() || open.gives(parameter)
        };
        // The output of `trace` always has a feed column, and `f` and `ap` may mean a thickness and
        // a width. So milling is tried first, and straight cuts last.
        // A hole has a depth too, so drilling is told by what was measured.
        let is_drilled = !open.measures(&CUTTING_FORCE)
            && (open.measures(&drill::THRUST) || open.measures(&drill::DRILL_TORQUE));
        let kind = [Self::Milling, Self::Drilling, Self::Turning, Self::Straight]
            .into_iter()
            .filter(|kind| *kind != Self::Drilling || is_drilled)
            .find(|kind| {
                kind.size().iter().all(is_given)
                    || (*kind == Self::Milling
                        && [&mill::TABLE_FEED, &mill::TEETH].iter().all(is_given))
            });

        let kind = kind.ok_or_else(|| {
            let cause = "the size of the cuts is missing; give feed and depth for turning, \
                         thickness and width for straight cuts, \
                         feed-per-tooth and teeth for milling, \
                         or feed and diameter, with a measured thrust or torque, for drilling";
            Diagnostic::usage("missing-input", cause)
                .about(FEED.flag)
                .at(&open.name)
                .and(&format!(
                    "; the columns are {}, and --column NAME=ROLE gives one a role",
                    open.headings()
                ))
        })?;
        kind.refuse_foreign_flags(inputs)?;
        Ok(kind)
    }

    pub(super) fn operation(self) -> &'static Operation {
        match self {
            Self::Turning => &turn::OPERATION,
            Self::Straight => &orthogonal::OPERATION,
            Self::Milling => &mill::OPERATION,
            Self::Drilling => &drill::OPERATION,
        }
    }

    /// The parameters that tell this kind from the others.
    fn size(self) -> [&'static Parameter; 2] {
        match self {
            Self::Turning => [&FEED, &DEPTH],
            Self::Straight => [&THICKNESS, &WIDTH],
            Self::Milling => [&FEED_PER_TOOTH, &mill::TEETH],
            Self::Drilling => [&FEED, &CUTTER_DIAMETER],
        }
    }

    /// Its operation's, without the choice of a model, which says nothing about the fit.
    pub(super) fn schema(self) -> Schema {
        let mut parameters = self.operation().parameters();
        parameters.retain(|parameter| ![MODEL.flag, FRICTION.flag].contains(&parameter.flag));
        Schema::new(parameters, &self.operation().outcomes())
    }

    fn refuse_foreign_flags(self, inputs: &Inputs) -> Result<(), Diagnostic> {
        let own = self.operation().parameters();
        let is_foreign = |parameter: &&Parameter| {
            inputs.get(parameter).is_some() && own.iter().all(|own| own.flag != parameter.flag)
        };
        let Some(foreign) = all_parameters().into_iter().find(is_foreign) else {
            return Ok(());
        };

        let name = self.operation().name;
        let cause = format!("the table's cuts are those of `{name}`, which has no such parameter");
        Err(Diagnostic::usage("unknown-input", cause)
            .about(foreign.flag)
            .at(format!("--{}", foreign.flag)))
    }
}

/// The parameters of all kinds, each once, but for those that a calibration finds.
pub(super) fn all_parameters() -> Vec<&'static Parameter> {
    let mut all: Vec<&Parameter> = Vec::new();
    for parameter in CutKind::ALL
        .iter()
        .flat_map(|kind| kind.schema().parameters)
    {
        if all
            .iter()
            .chain(&mill::COEFFICIENTS)
            .all(|known| known.flag != parameter.flag)
        {
            all.push(parameter);
        }
    }
    all
}
