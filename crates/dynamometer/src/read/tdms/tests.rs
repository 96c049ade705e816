#![allow(clippy::unwrap_used)]

use super::read;

const SCALED: &[u8] = include_bytes!("../../../../../fixtures/recordings/synthetic-scaled.tdms");

#[test]
fn segments_are_joined_and_counts_are_scaled() {
    let groups = read(SCALED).unwrap();
    let fz = &groups[0].columns[1];
    let expected: Vec<_> = (0..20).map(|index| f64::from(100 - 3 * index)).collect();
    assert_eq!(fz.samples, expected);
    assert_eq!(fz.unit.as_deref(), Some("N"));
    assert_eq!((fz.start, fz.interval), (Some(0.5), Some(0.001)));
}

#[test]
fn a_file_cut_short_gives_what_is_there_and_warns() {
    let groups = read(&SCALED[..SCALED.len() - 3]).unwrap();
    assert_eq!(groups[0].columns[1].samples.len(), 18);
    assert_eq!(groups[0].warnings.len(), 1);
}

#[test]
fn an_unknown_scale_and_an_index_are_refused_by_name() {
    let mut file = SCALED.to_vec();
    while let Some(at) = file.windows(6).position(|word| word == b"Linear") {
        file[at..at + 6].copy_from_slice(b"Strain");
    }
    let mut faults = read(&file)
        .unwrap()
        .remove(0)
        .columns
        .into_iter()
        .filter_map(|column| column.fault);
    assert!(faults.any(|fault| fault.contains("Strain")));
    assert!(
        read(b"TDSh")
            .unwrap_err()
            .to_string()
            .contains("tdms_index")
    );
}
