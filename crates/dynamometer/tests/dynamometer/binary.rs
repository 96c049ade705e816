//! TDMS and MAT files that npTDMS and SciPy wrote or read back; see `fixtures/recordings/write.py`.

use shearplane_dynamometer::{OpenOptions, Recording, RecordingError, Warning};

fn fixture(name: &str) -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../fixtures/recordings");
    std::fs::read(format!("{folder}/synthetic-{name}")).unwrap()
}

fn open(file: &[u8]) -> Result<Recording, RecordingError> {
    let mut recordings = Recording::open(file, &OpenOptions::default())?;
    assert_eq!(recordings.len(), 1);
    Ok(recordings.remove(0))
}

/// The recording's warnings, except the one that the known signal causes by being a ramp.
fn warnings(recording: &Recording) -> Vec<Warning> {
    recording
        .warnings()
        .filter(|warning| !matches!(warning, Warning::RisesEvenly(_)))
        .collect()
}

#[test]
fn every_layout_gives_the_known_signal() {
    for (name, start) in [
        ("scaled.tdms", 0.5),
        ("interleaved.tdms", 0.0),
        ("stamped.tdms", 0.0),
        ("vectors.mat", 0.0),
        ("matrix.mat", 0.0),
        ("struct.mat", 0.0),
        ("timed.mat", 0.5),
    ] {
        let recording = open(&fixture(name)).unwrap();
        let [fx, fz] = recording.channels() else {
            panic!("{name} has two channels");
        };
        assert_eq!([fx.name(), fz.name()], ["Fx", "Fz"], "{name}");
        assert_eq!(recording.sample_count(), 20, "{name}");

        for sample in 0..20 {
            let index = sample as f64;
            let time = recording.time_of(sample).seconds();
            assert!((time - start - index / 1000.0).abs() < 1e-9, "{name}");
            assert_eq!(fx.samples()[sample], 2.0 * index, "{name}");
            let error = fz.samples()[sample] - (100.0 - 3.0 * index);
            assert!(error.abs() < 1e-9, "{name}");
        }
        if name != "timed.mat" {
            assert_eq!(warnings(&recording), [], "{name}");
        }
    }
}

#[test]
fn interleaved_file_cut_short_keeps_its_whole_rows() {
    let file = fixture("interleaved.tdms");
    let recording = open(&file[..file.len() - 3]).unwrap();
    assert_eq!(recording.sample_count(), 19);
    assert_eq!(warnings(&recording), [Warning::CutShort]);
}

#[test]
fn skipped_variable_is_named() {
    let recording = open(&fixture("timed.mat")).unwrap();
    let messages: Vec<_> = warnings(&recording)
        .iter()
        .map(ToString::to_string)
        .collect();
    assert_eq!(messages, ["left out variable `spectrum`, which is complex"]);
}

#[test]
fn square_matrix_is_read_by_columns_with_a_warning() {
    let recording = open(&fixture("square.mat")).unwrap();
    assert_eq!(recording.channels()[1].samples(), [100.0, 97.0]);
    assert_eq!(warnings(&recording), [Warning::SquareMatrix("F".into())]);
}

#[test]
fn other_versions_and_tables_are_refused_by_name() {
    // Version 7.3 keeps the header, with a 2 for its version, and is HDF5 from byte 512 on.
    let mut hdf5 = fixture("vectors.mat")[..128].to_vec();
    hdf5[125] = 2;
    hdf5.resize(512, 0);
    hdf5.extend(b"\x89HDF\r\n\x1a\n");

    for (file, cause) in [
        (fixture("version-4.mat"), "version 4"),
        (hdf5, "version 7.3"),
        (fixture("table.mat"), "`forces` is a MATLAB table"),
    ] {
        let message = open(&file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn channel_that_is_left_out_does_not_set_the_sample_rate() {
    // Fx becomes a burst of acoustic emission at 100 kHz.
    let mut file = fixture("interleaved.tdms");
    let mut replace = |old: &[u8], new: &[u8]| {
        let offset = memchr::memmem::find(&file, old).unwrap();
        file[offset..offset + old.len()].copy_from_slice(new);
    };
    replace(b"'Fx'", b"'AE'");
    replace(&1e-3_f64.to_le_bytes(), &1e-5_f64.to_le_bytes());

    let recording = open(&file).unwrap();
    assert_eq!(recording.sample_count(), 20);
    let warnings = warnings(&recording);
    assert!(matches!(warnings[..], [Warning::ChannelLeftOut { .. }]));
}
