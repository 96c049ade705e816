//! Finds the dominant Floquet multiplier, the largest eigenvalue of the period map, by Arnoldi
//! iteration. The other eigenvalues fall off quickly, so a few applications of the map are enough.

use nalgebra::{Complex, DMatrix, DVector, Schur};

use crate::period::PeriodMap;

/// Tolerance on the Ritz residual, relative to the larger of 1 and the multiplier's modulus.
const TOLERANCE: f64 = 1e-6;
/// Convergence is first checked when the Krylov basis has this many more vectors than the modal
/// state has components.
const EXTRA_VECTORS: usize = 3;
/// Upper limit on that first basis size during the depth search. Of many modes, most decay within a
/// tooth period, so a small basis is often enough.
const FIRST_CHECK_SIZE: usize = 14;
/// Tolerance on the Ritz residual during the depth search, as a fraction of the modulus's distance
/// from 1. The search needs only the sign and the rough size of that distance.
const SEARCH_TOLERANCE: f64 = 0.01;
/// Number of tooth periods over which the depth search applies the map when there are many modes.
/// Their multipliers cluster near the dominant one; a power of the map separates them, and so needs
/// a far smaller basis.
const PERIODS_AT_ONCE: i32 = 5;

/// Largest Krylov basis. An iteration that needs more counts as not converged.
const MAX_BASIS: usize = 250;
/// Most QR iterations for each eigenvalue of the Hessenberg matrix.
const MAX_QR_STEPS: usize = 30;

/// The dominant Floquet multiplier and its eigenvector.
pub(crate) struct Dominant {
    /// The multiplier over [`Self::periods`] tooth periods, which is one period at
    /// [`Precision::Full`].
    pub(crate) multiplier: Complex<f64>,
    periods: i32,
    basis: Vec<DVector<f64>>,
    /// The eigenvector's coordinates in `basis`.
    ritz_vector: Vec<Complex<f64>>,
    /// All Ritz values, by falling modulus.
    estimates: Vec<Complex<f64>>,
}

fn modulus_per_period(multiplier: Complex<f64>, periods: i32) -> f64 {
    multiplier.norm_sqr().powf(0.5 / f64::from(periods))
}

impl Dominant {
    /// The modulus of the dominant multiplier over one tooth period.
    pub(crate) fn modulus(&self) -> f64 {
        modulus_per_period(self.multiplier, self.periods)
    }

    /// The moduli of the `N` largest multipliers, in falling order. Only the first has converged.
    pub(crate) fn moduli<const N: usize>(&self) -> [f64; N] {
        let modulus = |multiplier: &Complex<f64>| modulus_per_period(*multiplier, self.periods);
        std::array::from_fn(|rank| self.estimates.get(rank).map_or(0.0, modulus))
    }

    /// The number of Krylov vectors that convergence took.
    pub(crate) fn basis_size(&self) -> usize {
        self.ritz_vector.len()
    }

    /// The real and the imaginary part of the dominant eigenvector.
    pub(crate) fn eigenvector(&self) -> [Vec<f64>; 2] {
        let part = |of: fn(&Complex<f64>) -> f64| {
            let terms = self
                .basis
                .iter()
                .zip(&self.ritz_vector)
                .map(|(vector, coefficient)| vector * of(coefficient));
            terms
                .reduce(|sum, term| sum + term)
                .map_or_else(Vec::new, |sum| sum.data.into())
        };
        [
            part(|coefficient| coefficient.re),
            part(|coefficient| coefficient.im),
        ]
    }
}

/// The accuracy to which a multiplier is computed.
#[derive(Clone, Copy)]
pub(crate) enum Precision {
    /// The complex multiplier and its eigenvector, to [`TOLERANCE`].
    Full,
    /// Only the modulus, roughly, for the depth search. The field is the basis size of the previous
    /// trial, or 0.
    Search(usize),
}

impl Precision {
    /// The Ritz residual to allow in a multiplier that spans `periods` tooth periods.
    fn tolerance(self, multiplier: Complex<f64>, periods: i32) -> f64 {
        let modulus = modulus_per_period(multiplier, periods);
        let per_period = match self {
            Self::Search(_) => (SEARCH_TOLERANCE * (1.0 - modulus).abs()).max(TOLERANCE),
            Self::Full => TOLERANCE * modulus.max(1.0),
        };
        per_period * f64::from(periods) * modulus.powi(periods - 1)
    }
}

/// The dominant multiplier of `map`, or `None` if the iteration does not converge.
pub(crate) fn dominant(map: &PeriodMap, precision: Precision) -> Option<Dominant> {
    let periods = match precision {
        Precision::Search(_) if map.has_many_modes() => PERIODS_AT_ONCE,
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
    // Any start vector that favours no eigenvector will do, so a golden-ratio sequence is used. One
    // application of the map removes the components that decay at once.
    let start = DVector::from_fn(map.size(), |index, _| {
        (0.618_033_988_75 * (index * index + 1) as f64).fract() - 0.5
    });
    let mut basis = vec![apply(&start).try_normalize(0.0)?];
    let mut columns: Vec<Vec<f64>> = Vec::new();

    let expected = match precision {
        Precision::Search(vectors) => vectors,
        Precision::Full => (map.state_size() + EXTRA_VECTORS).min(3 * FIRST_CHECK_SIZE),
    };
    let mut next_check = expected.max((map.state_size() + EXTRA_VECTORS).min(FIRST_CHECK_SIZE));
    while columns.len() < MAX_BASIS {
        let mut next = apply(basis.last()?);
        let norm = next.norm();
        let mut column = Vec::with_capacity(basis.len() + 1);
        // Modified Gram-Schmidt orthogonalisation gives the next column of the Hessenberg matrix.
        for vector in &basis {
            let projection = vector.dot(&next);
            next.axpy(-projection, vector, 1.0);
            column.push(projection);
        }
        let remainder = next.norm();
        column.push(remainder);
        columns.push(column);
        if !remainder.is_finite() {
            return None;
        }

        // At a breakdown the basis spans an invariant subspace, so the Ritz values are exact.
        let has_broken_down = remainder <= 1e-10 * norm;
        if has_broken_down || columns.len() >= next_check {
            next_check = columns.len() + columns.len() / 6 + 1;
            if let Some(RitzValues {
                values,
                ritz_vector,
                residual,
            }) = ritz_values(&columns)
                && let Some(&multiplier) = values.first()
                && (has_broken_down || residual < precision.tolerance(multiplier, periods))
            {
                return Some(Dominant {
                    multiplier,
                    periods,
                    basis,
                    ritz_vector,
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
    /// The Ritz values, by falling modulus.
    values: Vec<Complex<f64>>,
    /// The unit eigenvector of the Hessenberg matrix for the largest Ritz value.
    ritz_vector: Vec<Complex<f64>>,
    /// The norm of that Ritz pair's residual.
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

    // Hyman's recurrence gives the eigenvector, from the last row up.
    let mut ritz_vector = vec![Complex::new(1.0, 0.0); count];
    for row in (1..count).rev() {
        let known: Complex<f64> = (row..count)
            .map(|column| ritz_vector[column] * entry(row, column))
            .sum();
        ritz_vector[row - 1] = (largest * ritz_vector[row] - known) / entry(row, row - 1);
    }
    let length = ritz_vector
        .iter()
        .map(Complex::norm_sqr)
        .sum::<f64>()
        .sqrt();
    ritz_vector
        .iter_mut()
        .for_each(|coefficient| *coefficient /= length);
    length.is_finite().then(|| RitzValues {
        values,
        ritz_vector,
        residual: entry(count, count - 1) / length,
    })
}
