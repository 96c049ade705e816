#![allow(clippy::unwrap_used)]

use super::read;

const VECTORS: &[u8] = include_bytes!("../../../../../fixtures/recordings/synthetic-vectors.mat");
const MATRIX: &[u8] = include_bytes!("../../../../../fixtures/recordings/synthetic-matrix.mat");
const STRUCT: &[u8] = include_bytes!("../../../../../fixtures/recordings/synthetic-struct.mat");

#[test]
fn every_layout_gives_the_known_signal() {
    let expected: Vec<_> = (0..20).map(|index| f64::from(100 - 3 * index)).collect();
    for file in [VECTORS, MATRIX, STRUCT] {
        let groups = read(file).unwrap();
        assert_eq!(groups.len(), 1);
        let fz = &groups[0].columns[1];
        assert_eq!(fz.name, "Fz");
        assert_eq!(fz.samples, expected);
        assert_eq!(fz.interval, Some(0.001));
    }
}

#[test]
fn version_7_3_is_refused_by_name() {
    let mut file = VECTORS.to_vec();
    file[125] = 2;
    assert!(read(&file).unwrap_err().to_string().contains("7.3"));
}
