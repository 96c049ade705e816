//! The largest eigenvalue of the period's map, by Arnoldi's method. The others fall off quickly, so
//! a few applications of the map find it.

use nalgebra::{Complex, DMatrix, DVector, Schur};

use crate::period::PeriodMap;

/// The residual that is left, over the larger of the multiplier and 1.
const TOLERANCE: f64 = 1e-6;
/// The basis has this many vectors more than the modes have numbers, before it is first tried.
const LEAST_EXTRA: usize = 3;
/// With many modes, most die away within a tooth period, so a basis of this size is tried first.
const FIRST_TRY: usize = 14;
/// The search only asks on which side of 1 a multiplier lies, and roughly how far. Its residual may
/// be this fraction of that distance.
const ROUGH_TOLERANCE: f64 = 0.01;
/// Many modes crowd the largest multiplier with others of nearly its size. The search then works on
/// the map over so many periods, which spreads them apart and needs a far smaller basis.
const PERIODS_AT_ONCE: i32 = 5;

const MAX_BASIS: usize = 250;
const MAX_QR_STEPS: usize = 30;

/// The largest multiplier, and its motion.
pub(crate) struct Dominant {
    /// Over [`Self::periods`] tooth periods, which is one at [`Precision::Full`].
    pub(crate) multiplier: Complex<f64>,
    periods: i32,
    basis: Vec<DVector<f64>>,
    weights: Vec<Complex<f64>>,
    /// All the multipliers that were estimated, from the largest down.
    estimates: Vec<Complex<f64>>,
}

fn size_per_period(multiplier: Complex<f64>, periods: i32) -> f64 {
    multiplier.norm_sqr().powf(0.5 / f64::from(periods))
}

impl Dominant {
    pub(crate) fn size(&self) -> f64 {
        size_per_period(self.multiplier, self.periods)
    }

    /// The sizes of the largest multipliers, in falling order. Only the first has converged.
    pub(crate) fn sizes<const N: usize>(&self) -> [f64; N] {
        let size = |multiplier: &Complex<f64>| size_per_period(*multiplier, self.periods);
        std::array::from_fn(|rank| self.estimates.get(rank).map_or(0.0, size))
    }

    /// How many vectors it took.
    pub(crate) fn steps(&self) -> usize {
        self.weights.len()
    }

    /// The real and the imaginary part of its eigenvector.
    pub(crate) fn motion(&self) -> [Vec<f64>; 2] {
        let part = |of: fn(&Complex<f64>) -> f64| {
            let terms = self
                .basis
                .iter()
                .zip(&self.weights)
                .map(|(vector, weight)| vector * of(weight));
            terms
                .reduce(|sum, term| sum + term)
                .map_or_else(Vec::new, |sum| sum.data.into())
        };
        [part(|weight| weight.re), part(|weight| weight.im)]
    }
}

/// How closely a multiplier is wanted.
#[derive(Clone, Copy)]
pub(crate) enum Precision {
    Full,
    /// Only its size, as the search for the limit needs it. It holds how many vectors the last trial took, or 0.
    Search(usize),
}

impl Precision {
    /// The residual to allow in a multiplier over so many periods.
    fn tolerance(self, multiplier: Complex<f64>, periods: i32) -> f64 {
        let size = size_per_period(multiplier, periods);
        let per_period = match self {
            Self::Search(_) => (ROUGH_TOLERANCE * (1.0 - size).abs()).max(TOLERANCE),
            Self::Full => TOLERANCE * size.max(1.0),
        };
        per_period * f64::from(periods) * size.powi(periods - 1)
    }
}

/// `None` if it does not converge.
pub(crate) fn dominant(map: &PeriodMap, precision: Precision) -> Option<Dominant> {
    let periods = match precision {
        Precision::Search(_) if map.is_crowded() => PERIODS_AT_ONCE,
        _ => 1,
    };
    let apply = |vector: &DVector<f64>| {
        let mut next = DVector::zeros(vector.len());
        map.apply(vector.as_slice(), next.as_mut_slice(), |_| {});
        for _ in 1..periods {
            let last = next.clone();
            map.apply(last.as_slice(), next.as_mut_slice(), |_| {});
        }
        next
    };
    // Any start that favours no motion will do. One period rids it of what dies at once.
    let scattered = DVector::from_fn(map.size(), |index, _| {
        (0.618_033_988_75 * (index * index + 1) as f64).fract() - 0.5
    });
    let mut basis = vec![apply(&scattered).try_normalize(0.0)?];
    let mut columns: Vec<Vec<f64>> = Vec::new();

    let expected = match precision {
        Precision::Search(vectors) => vectors,
        Precision::Full => (map.state_size() + LEAST_EXTRA).min(3 * FIRST_TRY),
    };
    let mut next_try = expected.max((map.state_size() + LEAST_EXTRA).min(FIRST_TRY));
    while columns.len() < MAX_BASIS {
        let mut next = apply(basis.last()?);
        let size = next.norm();
        let mut column = Vec::with_capacity(basis.len() + 1);
        for vector in &basis {
            let overlap = vector.dot(&next);
            next.axpy(-overlap, vector, 1.0);
            column.push(overlap);
        }
        let left = next.norm();
        column.push(left);
        columns.push(column);
        if !left.is_finite() {
            return None;
        }

        let is_exhausted = left <= 1e-10 * size;
        if is_exhausted || columns.len() >= next_try {
            next_try = columns.len() + columns.len() / 6 + 1;
            if let Some(RitzValues {
                values,
                weights,
                residual,
            }) = ritz_values(&columns)
                && let Some(&multiplier) = values.first()
                && (is_exhausted || residual < precision.tolerance(multiplier, periods))
            {
                return Some(Dominant {
                    multiplier,
                    periods,
                    basis,
                    weights,
                    estimates: values,
                });
            }
        }
        basis.push(next.try_normalize(0.0)?);
    }
    None
}

/// The eigenvalues of the Hessenberg matrix, which estimate those of the map.
struct RitzValues {
    /// From the largest down.
    values: Vec<Complex<f64>>,
    /// The eigenvector of the largest, and its residual.
    weights: Vec<Complex<f64>>,
    residual: f64,
}

fn ritz_values(columns: &[Vec<f64>]) -> Option<RitzValues> {
    let count = columns.len();
    let entry = |row: usize, column: usize| columns[column].get(row).copied().unwrap_or(0.0);
    let schur = Schur::try_new(
        DMatrix::from_fn(count, count, entry),
        1e-12,
        MAX_QR_STEPS * count,
    )?;
    let mut values: Vec<Complex<f64>> = schur.complex_eigenvalues().data.into();
    values.sort_by(|one, other| other.norm_sqr().total_cmp(&one.norm_sqr()));
    let largest = *values.first()?;

    // Hyman's recurrence, from the last row up.
    let mut weights = vec![Complex::new(1.0, 0.0); count];
    for row in (1..count).rev() {
        let known: Complex<f64> = (row..count)
            .map(|column| weights[column] * entry(row, column))
            .sum();
        weights[row - 1] = (largest * weights[row] - known) / entry(row, row - 1);
    }
    let length = weights.iter().map(Complex::norm_sqr).sum::<f64>().sqrt();
    weights.iter_mut().for_each(|weight| *weight /= length);
    length.is_finite().then(|| RitzValues {
        values,
        weights,
        residual: entry(count, count - 1) / length,
    })
}
