//! What each column of a table is: a parameter, a measurement, or text that passes through.

mod bare_numbers;

use shearplane_tables::{Header, NumberStyle, Table, shortened};
use shearplane_units::{Dimension, ParseError, Unit};

use crate::declaration::Schema;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::assumed;
use crate::input::choices::{Choices, ColumnChoice, find_columns};
use crate::input::claims::{Claim, is_mere_symbol};
use crate::input::vocabulary::{
    Conversion, Evidence, Meaning, Reading, Role, UnitSource, Vocabulary,
};
use crate::input::{doubts, unread};
use crate::inputs::Inputs;
use bare_numbers::UNIT_ROLE;

/// A column that the operation reads.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bound {
    pub(crate) column: usize,
    /// The place of its parameter, or of the result that it measures.
    pub(crate) place: usize,
    pub(crate) unit: Unit,
    /// A hardness whose heading names no scale, so that each cell must.
    pub(crate) lacks_scale: bool,
    pub(crate) conversion: Option<Conversion>,
    /// It is read only in rows where this other column is blank.
    pub(crate) stands_in_for: Option<usize>,
    /// The column that gives its unit in each row, and whether that is about this column alone.
    pub(crate) unit_column: Option<(usize, bool)>,
    pub(crate) numbers: NumberStyle,
}

/// How a column is read, in words.
#[derive(Debug, Clone, Default)]
pub(crate) struct Account {
    /// Its heading without the unit, if it is read.
    pub(crate) name: String,
    /// Empty if the column only passes through.
    pub(crate) role: String,
    pub(crate) role_origin: &'static str,
    pub(crate) unit: String,
    pub(crate) unit_source: Option<UnitSource>,
}

#[derive(Debug, Default)]
pub(crate) struct Binding {
    pub(crate) parameters: Vec<Bound>,
    pub(crate) measurements: Vec<Bound>,
    /// The columns that the record keeps as they are, with their headings.
    pub(crate) passed: Vec<(usize, String)>,
    /// The headings of those that nothing reads, unless the user ignores them or we wrote them.
    pub(crate) unread: Vec<String>,
    /// In a table that is a record of ours, the column that names the inputs that were not given.
    pub(crate) assumed: Option<usize>,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) notes: Vec<Diagnostic>,
    /// One for each column.
    pub(crate) accounts: Vec<Account>,
    /// What keeps the table from being run, though each column has its role.
    pub(crate) refusal: Option<Diagnostic>,
}

/// Gives each column its role, or says why the header cannot be used.
pub(in crate::input) fn bind(
    schema: &Schema,
    table: &Table<'_>,
    choices: &Choices,
    inputs: &Inputs,
) -> Result<Binding, Diagnostic> {
    let vocabulary = Vocabulary::new(schema);
    let headers = table.headers();
    let place_of = |heading| headers.iter().position(|header| header.text() == heading);
    let mut binding = Binding {
        assumed: place_of("warnings").and(place_of(assumed::HEADING)),
        accounts: vec![Account::default(); headers.len()],
        ..Binding::default()
    };

    let mut claims = Vec::new();
    for (column, said) in said_of_columns(choices, headers)?.into_iter().enumerate() {
        let reading = match said {
            Said::Role(choice) => Some(vocabulary.read_as(&headers[column], choice)?),
            Said::Nothing => vocabulary.read(&headers[column]),
            Said::Ignore => {
                binding.accounts[column].role_origin = "--ignore";
                None
            }
        };
        if let Some(reading) = reading {
            claims.extend(binding.claim(column, &headers[column], reading));
        }
    }

    let claims = binding.drop_refuted(claims, table);
    let mut winners = binding.settle(&claims);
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
    binding.pass_the_rest(table, &unclaimed, &is_own);
    Ok(binding)
}

#[derive(Clone, Copy, PartialEq)]
enum Said<'a> {
    Nothing,
    Ignore,
    Role(&'a ColumnChoice),
}

/// What the flags say of each column.
fn said_of_columns<'a>(
    choices: &'a Choices,
    headers: &[Header],
) -> Result<Vec<Said<'a>>, Diagnostic> {
    let ignored = (choices.ignored.iter()).map(|name| ("ignore", name, Said::Ignore));
    let chosen =
        (choices.columns.iter()).map(|choice| ("column", &choice.name, Said::Role(choice)));

    let mut all = vec![Said::Nothing; headers.len()];
    for (flag, name, said) in ignored.chain(chosen) {
        for column in find_columns(flag, name, headers)? {
            if ![Said::Nothing, said].contains(&all[column]) {
                let message = format!("{INPUT}{flag}: column `{name}` is given two roles");
                return Err(Diagnostic::usage("conflicting-inputs", message).about(flag));
            }
            all[column] = said;
        }
    }
    Ok(all)
}

impl Binding {
    fn refuse(&mut self, cause: Diagnostic) {
        self.refusal.get_or_insert(cause);
    }

    /// Notes why a column passes through.
    fn pass(&mut self, claim: &Claim<'_>, origin: &'static str, cause: &str) {
        self.accounts[claim.column].role_origin = origin;
        // A record of ours repeats the columns of its table.
        if self.assumed.is_none() {
            let message = format!(
                "column `{}` only passes through: {cause}",
                shortened(claim.header.text())
            );
            let note = Diagnostic::note("column-not-read", message);
            self.notes.push(note.about(&claim.reading.meaning.flag()));
        }
    }

    /// The reading as a claim, if its unit suits it.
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
            // There are more scales of hardness than those that convert.
            if meaning.is_hardness() || (is_other_quantity && is_mere_symbol(header)) {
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
            "; if it is something else, {INPUT}ignore passes it through"
        )));
        None
    }

    /// Drops the claims that the other headings or the column's own cells speak against.
    fn drop_refuted<'a>(&mut self, claims: Vec<Claim<'a>>, table: &Table<'_>) -> Vec<Claim<'a>> {
        let mut stands = Vec::new();
        for claim in &claims {
            let meaning = claim.reading.meaning;
            let has_rival = claims.iter().any(|other| other.is_rival_of(claim));
            let can_be_spared = has_rival
                || claim.reading.evidence >= Evidence::Synonym
                || meaning
                    .parameter
                    .is_some_and(|parameter| !parameter.never_zero);

            stands.push(if claim.is_chosen() {
                true
            } else if claim.is_axis(table.headers()) {
                false
            } else if !has_rival && claim.is_too_large_for_feed(table) {
                self.accounts[claim.column].role_origin = "its cells";
                let advice = "its numbers are too large for a feed in mm; if it is a feed \
                              per minute, write that unit in its heading";
                (self.warnings).push(doubts::not_read(claim.header, meaning, advice));
                false
            } else if can_be_spared && claim.holds_words(table) {
                let cause = format!("it holds words, and {} is a number", meaning.flag());
                self.pass(claim, "its cells", &cause);
                false
            } else {
                true
            });
        }
        let judged = claims.into_iter().zip(stands);
        judged
            .filter_map(|(claim, stands)| stands.then_some(claim))
            .collect()
    }

    /// Binds each claim that no other beats, and returns those.
    fn settle<'c, 'a>(&mut self, claims: &'c [Claim<'a>]) -> Vec<&'c Claim<'a>> {
        let mut winners = Vec::new();
        for claim in claims {
            let meaning = claim.reading.meaning;
            let rivals = || claims.iter().filter(|rival| rival.is_rival_of(claim));
            if let Some(better) = rivals().find(|rival| rival.beats(claim)) {
                let cause = format!(
                    "`{}` gives {}",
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
                Some(equal) if !meaning.is_hardness() => self.tie(claim, equal),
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

    /// Two equal claims are an error, unless both rest on synonyms.
    fn tie(&mut self, claim: &Claim<'_>, equal: &Claim<'_>) {
        let meaning = claim.reading.meaning;
        self.accounts[claim.column].role_origin = "another column";
        let message = format!(
            "columns `{}` and `{}` both give {}; rename one, or pass it through with {INPUT}ignore",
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
        let (list, place) = match meaning.role {
            Role::Parameter(place) => (&mut self.parameters, place),
            Role::Measurement(place) => (&mut self.measurements, place),
        };
        list.push(Bound {
            column: claim.column,
            place,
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

    fn pass_the_rest(&mut self, table: &Table<'_>, unclaimed: &[&Meaning], is_own: &[bool]) {
        for (column, header) in table.headers().iter().enumerate() {
            let account = &self.accounts[column];
            // The record's own column does not show what these hold.
            let is_kept = account.role == UNIT_ROLE
                || self.parameters.iter().any(|bound| {
                    bound.column == column
                        && (bound.lacks_scale
                            || bound.conversion.is_some()
                            || bound.stands_in_for.is_some())
                });
            let is_void = header.text().is_empty() && !table.has_values(column);
            if self.assumed == Some(column) || is_void || !(account.role.is_empty() || is_kept) {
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
