//! The largest eigenvalue of the period's map, by Arnoldi's method. The others fall off quickly, so
//! a few applications of the map find it.

use nalgebra::{Complex, DMatrix, DVector, Schur};

use crate::period::PeriodMap;

/// The residual that is left, over the larger of the multiplier and 1.
const TOLERANCE: f64 = 1e-6;
/// The basis has this many vectors more than the modes have numbers, before it is first tried.
const LEAST_EXTRA: usize = 3;
const MAX_BASIS: usize = 250;
const MAX_QR_STEPS: usize = 30;

/// The largest multiplier, and its motion.
pub(crate) struct Dominant {
    pub(crate) multiplier: Complex<f64>,
    basis: Vec<DVector<f64>>,
    weights: Vec<Complex<f64>>,
}

impl Dominant {
    pub(crate) fn size(&self) -> f64 {
        self.multiplier.norm_sqr().sqrt()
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

/// `expected` is how many vectors a like case took, or 0. `None` if it does not converge.
pub(crate) fn dominant(map: &PeriodMap, expected: usize) -> Option<Dominant> {
    let apply = |vector: &DVector<f64>| {
        let mut next = DVector::zeros(vector.len());
        map.apply(vector.as_slice(), next.as_mut_slice(), |_| {});
        next
    };
    // Any start that favours no motion will do. One period rids it of what dies at once.
    let scattered = DVector::from_fn(map.size(), |index, _| {
        (0.618_033_988_75 * (index * index + 1) as f64).fract() - 0.5
    });
    let mut basis = vec![apply(&scattered).try_normalize(0.0)?];
    let mut columns: Vec<Vec<f64>> = Vec::new();

    let mut next_try = expected.max(map.state_size() + LEAST_EXTRA);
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
            if let Some((multiplier, weights, residual)) = largest_ritz_pair(&columns)
                && (is_exhausted || residual < TOLERANCE * multiplier.norm_sqr().sqrt().max(1.0))
            {
                return Some(Dominant {
                    multiplier,
                    basis,
                    weights,
                });
            }
        }
        basis.push(next.try_normalize(0.0)?);
    }
    None
}

/// The largest eigenvalue of the Hessenberg matrix with these columns, its eigenvector, and its residual.
fn largest_ritz_pair(columns: &[Vec<f64>]) -> Option<(Complex<f64>, Vec<Complex<f64>>, f64)> {
    let count = columns.len();
    let entry = |row: usize, column: usize| columns[column].get(row).copied().unwrap_or(0.0);
    let schur = Schur::try_new(
        DMatrix::from_fn(count, count, entry),
        1e-12,
        MAX_QR_STEPS * count,
    )?;
    let values = schur.complex_eigenvalues();
    let largest = *values
        .iter()
        .max_by(|one, other| one.norm_sqr().total_cmp(&other.norm_sqr()))?;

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
    length
        .is_finite()
        .then(|| (largest, weights, entry(count, count - 1) / length))
}
