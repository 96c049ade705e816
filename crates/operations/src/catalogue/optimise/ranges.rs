//! What each free parameter may range over: the user's range, the handbook's, and the insert's.

use std::ops::RangeInclusive;

use shearplane_materials::{HandbookRange, Process};
use shearplane_tables::Cell;
use shearplane_units::{Dimension, Length, Quantity};

use crate::case::Case;
use crate::catalogue::shared::*;
use crate::declaration::{Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

const fn end(stem: &'static str, dimension: Dimension) -> Outcome {
    Outcome::new(stem, dimension, "Ranges").unmeasurable()
}

pub(super) static SPEED_LOW: Outcome =
    end("speed_low", Dimension::Speed).means("Lowest cutting speed that was searched");
pub(super) static SPEED_HIGH: Outcome =
    end("speed_high", Dimension::Speed).means("Highest cutting speed that was searched");
pub(super) static FEED_LOW: Outcome =
    end("feed_low", Dimension::Length).means("Lowest feed that was searched");
pub(super) static FEED_HIGH: Outcome =
    end("feed_high", Dimension::Length).means("Highest feed that was searched");
pub(super) static DEPTH_LOW: Outcome =
    end("depth_low", Dimension::Length).means("Lowest depth of cut that was searched");
pub(super) static DEPTH_HIGH: Outcome =
    end("depth_high", Dimension::Length).means("Highest depth of cut that was searched");
pub(super) static RANGE_SOURCE: Outcome =
    Outcome::text("range_source", "Ranges").means("Where each range that was searched comes from");

const HANDBOOKS: &str = "the handbook's";

/// A parameter that is chosen.
pub(super) struct Free {
    pub(super) parameter: &'static Parameter,
    /// In the workshop unit.
    pub(super) range: RangeInclusive<f64>,
    /// Whose range it is.
    pub(super) origin: &'static str,
    /// Whether the insert sets its top.
    pub(super) is_capped: bool,
}

impl Free {
    pub(super) fn new<Q: Quantity>(
        parameter: &'static Parameter,
        range: RangeInclusive<Q>,
        origin: &'static str,
    ) -> Self {
        Self {
            parameter,
            range: range.start().in_workshop_unit()..=range.end().in_workshop_unit(),
            origin,
            is_capped: false,
        }
    }

    /// The user's own range, if they gave one.
    pub(super) fn given(case: &mut Case<'_>, parameter: &'static Parameter) -> Option<Self> {
        match case.given(parameter)? {
            Value::Free(low, high) => Some(Self::new(parameter, low..=high, "given")),
            _ => None,
        }
    }

    /// The end of the range that this value has reached, as a limit's name.
    pub(super) fn end_at(&self, value: f64) -> Option<String> {
        const REACHED: f64 = 1e-3;
        let is_at = |end: &f64| (value / end - 1.0).abs() < REACHED;
        let name = self.parameter.flag.replace('-', " ");

        if is_at(self.range.end()) {
            Some(if self.is_capped {
                format!("the insert's {name}")
            } else {
                format!("highest {name}")
            })
        } else {
            is_at(self.range.start()).then(|| format!("lowest {name}"))
        }
    }
}

/// The free parameters of a case, the speed first.
pub(super) struct Ranges {
    pub(super) free: Vec<Free>,
    /// How many lobes of chatter the speed's range spans.
    pub(super) lobes: usize,
    /// The handbook's row, if it was used.
    handbook: Option<String>,
}

impl Ranges {
    /// The speed and the feed: as given, or else the handbook's.
    pub(super) fn of_speed_and_feed(
        case: &mut Case<'_>,
        process: Process,
        feed: &'static Parameter,
    ) -> Result<Self, Diagnostic> {
        let lacks_speed = !case.has(&SPEED) && !case.has(&RPM);
        let lacks_feed = !case.has(feed);
        let handbook = (lacks_speed || lacks_feed)
            .then(|| handbook(case, process))
            .transpose()?
            .flatten();

        let mut free = Vec::from_iter(Free::given(case, &SPEED));
        free.extend(Free::given(case, &RPM));
        if !free.is_empty() {
            case.either(&[&SPEED], &[&RPM])?;
        }
        if lacks_speed {
            let range = handbook
                .as_ref()
                .and_then(|handbook| handbook.speed.clone());
            let range = range.ok_or_else(|| no_handbook(case, &SPEED))?;
            free.push(Free::new(&SPEED, range, HANDBOOKS));
        }

        free.extend(Free::given(case, feed));
        if lacks_feed {
            let range = handbook.as_ref().and_then(|handbook| handbook.feed.clone());
            let range = range.ok_or_else(|| no_handbook(case, feed))?;
            free.push(Free::new(feed, range, HANDBOOKS));
        }

        let handbook = handbook.map(|handbook| handbook.source);
        Ok(Self {
            free,
            lobes: 0,
            handbook,
        })
    }

    /// Holds a parameter, free or fixed, within what the insert can take.
    pub(super) fn cap(
        &mut self,
        case: &mut Case<'_>,
        parameter: &Parameter,
        most: f64,
    ) -> Result<(), Diagnostic> {
        let least = match self.of(parameter) {
            Some(free) => *free.range.start(),
            None => case.get::<Length>(parameter)?.mm(),
        };
        if least > most {
            let [least, most] = [least, most].map(|mm| Dimension::Length.show(mm, 3));
            let flag = parameter.flag;
            let message = format!(
                "the insert takes a {flag} of at most {most}, and the least here is {least}; give a lower --{flag}"
            );
            return Err(Diagnostic::error("past-the-insert", message).about(flag));
        }

        let is_meant = |free: &&mut Free| std::ptr::eq(free.parameter, parameter);
        if let Some(free) = self
            .free
            .iter_mut()
            .find(is_meant)
            .filter(|free| *free.range.end() >= most)
        {
            free.range = least..=most;
            free.is_capped = true;
        }
        Ok(())
    }

    pub(super) fn of(&self, parameter: &Parameter) -> Option<&Free> {
        self.free
            .iter()
            .find(|free| std::ptr::eq(free.parameter, parameter))
    }

    /// Records the ranges and where they come from.
    pub(super) fn show(&self, case: &mut Case<'_>, feed: &Parameter, depth: Option<&Parameter>) {
        for (parameter, outcomes) in [
            (Some(&SPEED), [&SPEED_LOW, &SPEED_HIGH]),
            (Some(feed), [&FEED_LOW, &FEED_HIGH]),
            (depth, [&DEPTH_LOW, &DEPTH_HIGH]),
        ] {
            let ends = parameter
                .and_then(|parameter| self.of(parameter))
                .map(|free| [*free.range.start(), *free.range.end()]);
            for (outcome, end) in outcomes.into_iter().zip(ends.into_iter().flatten()) {
                case.set_cell(outcome, Cell::Number(end));
            }
        }

        let origin = |free: &Free| format!("{}: {}", free.parameter.flag, free.origin);
        let origins: Vec<String> = self.free.iter().map(origin).collect();
        let mut sources = vec![origins.join("; ")];
        if let Some(handbook) = &self.handbook {
            sources.push(handbook.clone());
        }
        if self
            .of(&SPEED)
            .is_some_and(|speed| speed.origin == HANDBOOKS)
        {
            sources.push(
                "Tool life is not predicted; the handbook's speed stands in for it".to_owned(),
            );
        }
        case.set_cell(&RANGE_SOURCE, Cell::Text(sources.join(". ").into()));
    }
}

fn handbook(case: &mut Case<'_>, process: Process) -> Result<Option<HandbookRange>, Diagnostic> {
    if !matches!(case.given(&MATERIAL), Some(Value::Material(_))) {
        return Ok(None);
    }
    let material = work_material(case)?;
    Ok(material.handbook_range(process, case.word(&TOOL_MATERIAL)?))
}

fn no_handbook(case: &Case<'_>, parameter: &Parameter) -> Diagnostic {
    if !case.has(&MATERIAL) && !case.takes(&CUTTER_DIAMETER) {
        return case.missing(&[&[&MATERIAL]]);
    }
    let flag = parameter.flag;
    let message = format!(
        "the handbooks here have no {flag} for this material, hardness and tool; give the tool \
         maker's range, as in --{flag} LOW..HIGH"
    );
    Diagnostic::error("no-handbook-range", message).about(flag)
}
