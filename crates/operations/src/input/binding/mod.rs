//! Binds each column of a table to a parameter or a measurement. Any other column "passes through":
//! it is copied to the record unchanged.

mod bare_numbers;

use shearplane_tables::{Header, NumberStyle, Table, shortened};
use shearplane_units::{Dimension, ParseError, Unit};

use crate::declaration::Schema;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::assumed;
use crate::input::choices::{Choices, ColumnChoice, find_columns};
use crate::input::claims::{Claim, is_ambiguous_symbol};
use crate::input::vocabulary::{
    Conversion, Evidence, Meaning, Reading, Role, UnitSource, Vocabulary,
};
use crate::input::{doubts, unread};
use crate::inputs::Inputs;
use bare_numbers::UNIT_ROLE;

/// A column that is bound to a parameter or a measurement.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bound {
    pub(crate) column: usize,
    /// The schema index of the column's parameter, or of the result that the column measures.
    pub(crate) place: usize,
    pub(crate) unit: Unit,
    /// Whether the column is a hardness whose heading names no scale, so that each cell must name
    /// one.
    pub(crate) lacks_scale: bool,
    pub(crate) conversion: Option<Conversion>,
    /// A preferred column for the same parameter. This column is read only in rows where the
    /// preferred one is blank.
    pub(crate) stands_in_for: Option<usize>,
    /// The column that gives the unit in each row, and whether that unit applies to this column
    /// alone.
    pub(crate) unit_column: Option<(usize, bool)>,
    pub(crate) numbers: NumberStyle,
}

/// A description of how a column is read, for `inspect` and for messages.
#[derive(Debug, Clone, Default)]
pub(crate) struct Account {
    /// The column's heading without the unit, if the column is read.
    pub(crate) name: String,
    /// The column's role, which is empty if the column only passes through.
    pub(crate) role: String,
    /// What decided the role, or why the column has none.
    pub(crate) role_origin: &'static str,
    pub(crate) unit: String,
    pub(crate) unit_source: Option<UnitSource>,
}

/// The role of every column of a table, with the diagnostics that arose in assigning the roles.
#[derive(Debug, Default)]
pub(crate) struct Binding {
    pub(crate) parameters: Vec<Bound>,
    pub(crate) measurements: Vec<Bound>,
    /// The indices and headings of the columns that are copied to the record unchanged.
    pub(crate) passed: Vec<(usize, String)>,
    /// The headings of the columns that are not read, except those that the user ignores or that
    /// shearplane wrote.
    pub(crate) unread: Vec<String>,
    /// The index of the `assumed` column, if the table is earlier output of shearplane.
    pub(crate) assumed: Option<usize>,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) notes: Vec<Diagnostic>,
    /// One description for each column.
    pub(crate) accounts: Vec<Account>,
    /// An error that prevents a run, although every column has a role that `inspect` can show.
    pub(crate) refusal: Option<Diagnostic>,
}

/// Assigns each column its role, or returns the reason why the header cannot be used.
pub(in crate::input) fn bind(
    schema: &Schema,
    table: &Table<'_>,
    choices: &Choices,
    inputs: &Inputs,
) -> Result<Binding, Diagnostic> {
    let vocabulary = Vocabulary::new(schema);
    let headers = table.headers();
    let column_of = |heading| headers.iter().position(|header| header.text() == heading);
    let mut binding = Binding {
        assumed: column_of("warnings").and(column_of(assumed::HEADING)),
        accounts: vec![Account::default(); headers.len()],
        ..Binding::default()
    };

    let mut claims = Vec::new();
    for (column, instruction) in column_instructions(choices, headers)?
        .into_iter()
        .enumerate()
    {
        let reading = match instruction {
            Instruction::Role(choice) => Some(vocabulary.read_as(&headers[column], choice)?),
            Instruction::Nothing => vocabulary.read(&headers[column]),
            Instruction::Ignore => {
                binding.accounts[column].role_origin = "--ignore";
                None
            }
        };
        if let Some(reading) = reading {
            claims.extend(binding.claim(column, &headers[column], reading));
        }
    }

    let claims = binding.drop_refuted(claims, table);
    let mut winners = binding.resolve_claims(&claims);
    for bound in binding
        .parameters
        .iter_mut()
        .chain(&mut binding.measurements)
    {
        bound.numbers = table.numbers().for_column(table.top_cells(bound.column));
    }
    binding.apply_unit_columns(table, &mut winners);
    binding.check_bare_among_inches(&winners, table, inputs);

    let is_claimed =
        |meaning: &Meaning| (claims.iter()).any(|claim| claim.reading.meaning.role == meaning.role);
    let unclaimed: Vec<&Meaning> = (vocabulary.0.iter())
        .filter(|meaning| !is_claimed(meaning))
        .collect();
    let is_own = unread::own_columns(headers, schema.names_files());
    binding.pass_remaining_columns(table, &unclaimed, &is_own);
    Ok(binding)
}

/// The user's instruction for one column.
#[derive(Clone, Copy, PartialEq)]
enum Instruction<'a> {
    Nothing,
    Ignore,
    Role(&'a ColumnChoice),
}

/// The instruction that `--column` or `--ignore` gives for each column.
fn column_instructions<'a>(
    choices: &'a Choices,
    headers: &[Header],
) -> Result<Vec<Instruction<'a>>, Diagnostic> {
    let ignored = (choices.ignored.iter()).map(|name| ("ignore", name, Instruction::Ignore));
    let chosen =
        (choices.columns.iter()).map(|choice| ("column", &choice.name, Instruction::Role(choice)));

    let mut all = vec![Instruction::Nothing; headers.len()];
    for (flag, name, instruction) in ignored.chain(chosen) {
        for column in find_columns(flag, name, headers)? {
            if ![Instruction::Nothing, instruction].contains(&all[column]) {
                let message = format!("{INPUT}{flag}: column `{name}` is given two roles");
                return Err(Diagnostic::usage("conflicting-inputs", message).about(flag));
            }
            all[column] = instruction;
        }
    }
    Ok(all)
}

impl Binding {
    fn refuse(&mut self, cause: Diagnostic) {
        self.refusal.get_or_insert(cause);
    }

    /// Records why a column passes through, and adds a note that says so.
    fn pass(&mut self, claim: &Claim<'_>, origin: &'static str, cause: &str) {
        self.accounts[claim.column].role_origin = origin;
        // Earlier output repeats the columns of its input table, so duplicates in it need no note.
        if self.assumed.is_none() {
            let message = format!(
                "column `{}` is only copied to the output: {cause}",
                shortened(claim.header.text())
            );
            let note = Diagnostic::note("column-not-read", message);
            self.notes.push(note.about(&claim.reading.meaning.flag()));
        }
    }

    /// Turns a reading into a claim, if its unit suits its meaning. An unsuitable unit is ignored,
    /// warned of or an error, depending on the strength of the evidence.
    fn claim<'a>(
        &mut self,
        column: usize,
        header: &'a Header,
        reading: Reading<'a>,
    ) -> Option<Claim<'a>> {
        let meaning = reading.meaning;
        let error = match reading.unit() {
            Ok(unit) => {
                return Some(Claim {
                    column,
                    header,
                    reading,
                    unit,
                });
            }
            Err(error) => error,
        };

        let is_other_quantity = matches!(error, ParseError::WrongDimension { .. });
        if reading.evidence != Evidence::Chosen {
            // A hardness may be on a scale that cannot be converted, and a symbol with a unit of
            // another dimension denotes some other quantity.
            if meaning.is_hardness() || (is_other_quantity && is_ambiguous_symbol(header)) {
                return None;
            }
            if reading.evidence >= Evidence::Synonym {
                self.accounts[column].role_origin = "its unit";
                (self.warnings).push(doubts::not_read(header, meaning, &error.to_string()));
                return None;
            }
        }

        self.accounts[column].role_origin = "its unit";
        let cause = Diagnostic::from(error).about(&meaning.flag()).at(format!(
            "column `{}` is {}",
            shortened(header.text()),
            meaning.stem
        ));
        self.refuse(cause.and(&format!(
            "; if the column holds something else, name it in {INPUT}ignore"
        )));
        None
    }

    /// Drops the claims that the other headings or the column's own cells contradict.
    fn drop_refuted<'a>(&mut self, claims: Vec<Claim<'a>>, table: &Table<'_>) -> Vec<Claim<'a>> {
        let mut is_upheld = Vec::new();
        for claim in &claims {
            let meaning = claim.reading.meaning;
            let has_rival = claims.iter().any(|other| other.is_rival_of(claim));
            let is_dispensable = has_rival
                || claim.reading.evidence >= Evidence::Synonym
                || meaning
                    .parameter
                    .is_some_and(|parameter| !parameter.never_zero);

            is_upheld.push(if claim.is_chosen() {
                true
            } else if claim.is_force_component(table.headers()) {
                false
            } else if !has_rival && claim.is_too_large_for_feed(table) {
                self.accounts[claim.column].role_origin = "its cells";
                let advice = "its numbers are too large for a feed in mm; if it is a feed \
                              per minute, write that unit in its heading";
                (self.warnings).push(doubts::not_read(claim.header, meaning, advice));
                false
            } else if is_dispensable && claim.holds_words(table) {
                let cause = format!("it contains text, but {} must be a number", meaning.flag());
                self.pass(claim, "its cells", &cause);
                false
            } else {
                true
            });
        }
        let judged = claims.into_iter().zip(is_upheld);
        judged
            .filter_map(|(claim, is_upheld)| is_upheld.then_some(claim))
            .collect()
    }

    /// Resolves competing claims: binds each claim that no other beats, and returns those claims.
    fn resolve_claims<'c, 'a>(&mut self, claims: &'c [Claim<'a>]) -> Vec<&'c Claim<'a>> {
        let mut winners = Vec::new();
        for claim in claims {
            let meaning = claim.reading.meaning;
            let rivals = || claims.iter().filter(|rival| rival.is_rival_of(claim));
            if let Some(better) = rivals().find(|rival| rival.beats(claim)) {
                let cause = format!(
                    "column `{}` gives {}",
                    shortened(better.header.text()),
                    meaning.flag()
                );
                self.pass(claim, "another column", &cause);
                continue;
            }

            match rivals().find(|rival| !claim.beats(rival)) {
                Some(first) if meaning.is_hardness() && first.column < claim.column => {
                    self.add(claim, Some(first.column));
                    let message = format!(
                        "hardness is read from `{}`, and from `{}` only where that is blank",
                        shortened(first.header.text()),
                        shortened(claim.header.text())
                    );
                    (self.notes)
                        .push(Diagnostic::note("column-not-read", message).about(&meaning.flag()));
                }
                Some(equal) if !meaning.is_hardness() => self.report_tie(claim, equal),
                _ => {
                    self.add(claim, None);
                    winners.push(claim);
                    if meaning.is_loose_symbol(claim.header) && !claim.is_chosen() {
                        let message = format!(
                            "column `{}` is read as the {}",
                            shortened(claim.header.text()),
                            meaning.stem.replace('_', " ")
                        );
                        self.notes
                            .push(Diagnostic::note("column-read", message).about(&meaning.flag()));
                    }
                }
            }
        }
        winners
    }

    /// Reports two equally strong claims: as a warning if both rest on synonyms or conversions, and
    /// otherwise as an error.
    fn report_tie(&mut self, claim: &Claim<'_>, equal: &Claim<'_>) {
        let meaning = claim.reading.meaning;
        self.accounts[claim.column].role_origin = "another column";
        let message = format!(
            "columns `{}` and `{}` both give {}; rename one, or name it in {INPUT}ignore",
            shortened(claim.header.text()),
            shortened(equal.header.text()),
            meaning.stem
        );
        if claim.reading.evidence >= Evidence::Synonym {
            (self.warnings).push(doubts::not_read(claim.header, meaning, &message));
        } else {
            self.refuse(Diagnostic::error("duplicate-column", message).about(&meaning.flag()));
        }
    }

    fn add(&mut self, claim: &Claim<'_>, stands_in_for: Option<usize>) {
        let reading = &claim.reading;
        let meaning = reading.meaning;
        let (list, index) = match meaning.role {
            Role::Parameter(index) => (&mut self.parameters, index),
            Role::Measurement(index) => (&mut self.measurements, index),
        };
        list.push(Bound {
            column: claim.column,
            place: index,
            unit: claim.unit,
            lacks_scale: meaning.is_hardness() && claim.is_bare(),
            conversion: reading.conversion,
            stands_in_for,
            unit_column: None,
            numbers: NumberStyle::default(),
        });

        self.accounts[claim.column] = Account {
            name: claim.header.name().to_owned(),
            role: meaning.flag(),
            role_origin: match (reading.evidence, reading.conversion) {
                (Evidence::Chosen, _) => "--column",
                (_, Some(Conversion::LeadAngle)) => "heading, as 90° less it",
                (_, Some(Conversion::FeedPerMinute)) => "heading, as a feed per minute",
                (_, Some(Conversion::ShareOfDiameter)) => "heading, as a share of the diameter",
                _ => "heading",
            },
            unit: match meaning.dimension {
                Some(Dimension::Hardness) | None if claim.is_bare() => String::new(),
                Some(dimension) if reading.symbol.is_empty() => dimension.symbol().to_owned(),
                _ => reading.symbol.clone(),
            },
            unit_source: Some(reading.unit_source),
        };
    }

    /// Lists the columns that pass through, and warns of those whose headings resemble an unclaimed
    /// meaning.
    fn pass_remaining_columns(
        &mut self,
        table: &Table<'_>,
        unclaimed: &[&Meaning],
        is_own: &[bool],
    ) {
        for (column, header) in table.headers().iter().enumerate() {
            let account = &self.accounts[column];
            // A unit column, or a column that is converted or is a fallback, is copied as well,
            // because the parameter's column in the record does not show its original cells.
            let is_kept = account.role == UNIT_ROLE
                || self.parameters.iter().any(|bound| {
                    bound.column == column
                        && (bound.lacks_scale
                            || bound.conversion.is_some()
                            || bound.stands_in_for.is_some())
                });
            let is_empty_column = header.text().is_empty() && !table.has_values(column);
            if self.assumed == Some(column)
                || is_empty_column
                || !(account.role.is_empty() || is_kept)
            {
                continue;
            }

            self.passed.push((column, header.text().to_owned()));
            if is_own[column] {
                continue;
            }
            if account.role.is_empty()
                && account.role_origin != "--ignore"
                && table.has_values(column)
            {
                self.unread.push(match header.text() {
                    "" => format!("column {}", column + 1),
                    text => text.to_owned(),
                });
            }
            if account.role_origin.is_empty() {
                self.warnings
                    .extend(doubts::about_unread(header, unclaimed));
            }
        }
    }
}
