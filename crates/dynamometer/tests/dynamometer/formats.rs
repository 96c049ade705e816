//! The same synthetic samples in each format.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use shearplane_dynamometer::units::{Frequency, RotationalSpeed, Time};
use shearplane_dynamometer::{DecimalMark, OpenOptions, Recording, RecordingError, Search};

const FILES: [&str; 10] = [
    "time,Fx,Fy\n0,1.5,-20.25\n0.001,0,0.125\n0.002,1250.5,3\n",
    "Test 4\n\nTime [ms];Fx [N];Fy [kN]\n0;1,5;−0,02025\n1;0;1,25e-4\n;;\n2;1 250,5;0,003\n",
    "  t   Fx  Fy\n 0.000  1.5 -20.25\n 0.001 0 0.125\n 0.002 1250.5 3",
    "\"time_s\",\"Fx\",\"Fy\"\n\"0\",\"1,5\",\"-20,25\"\n\"0,001\",0,\"0,125\"\n\"0,002\",\"1250,5\",3\n",
    "DynoWare,Version 2.5.1.2\nSampling rate [Hz]:,1000\nSamples per channel:,9\nCycle No:,1\nTime,Fx,Fy\ns,N,N\n\
     0,1.5,-20.25\n0.001,0,0.125\n0.002,1250.5,3\n",
    "DynoWare,Version 3.2.5.0\nDate:,Tuesday, January 15, 2019\nMeasuring time [s]:,0,1\nCycle No:,1\nTime,Fx,Fy\ns,N,N\n\
     0,000000,1,5,-20,25\n0,001000,0,0,125\n0,002000,1250,5,3,00\n",
    "Cycle No:,1\nTime,Fx,Fy\ns,N,N\n0,1.5,-20.25\n0.001,0,0.125\nCycle No:,2\nTime,Fx,Fy\ns,N,N\n0,1250.5,3\n",
    "LabVIEW Measurement\t\r\nSeparator\tTab\r\n***End_of_Header***\t\r\n\t\r\nChannels\t2\t\t\r\nY_Unit_Label\tN\tN\t\r\n\
     Delta_X\t0,001\t0,001\t\r\n***End_of_Header***\t\t\r\nX_Value\tFx\tFy\tComment\r\n0,000\t1,5\t-20,25\tfirst cut\r\n\
     0,001\t0\t0,125\r\n0,002\t1250,5\t3\r\n",
    "LabVIEW Measurement,\nX_Columns,No\nDelta_X,0.001,0.001,\nX_Value,Fx,Fy,Comment\n,1.5,-20.25\n,0,0.125\n,1250.5,3\n",
    "0\t1.5\t-20.25\n0.001\t0\t0.125\n0.002\t1250.5\t3\n",
];

fn read(text: &str) -> Result<Recording, RecordingError> {
    Recording::read(text.as_bytes(), None)
}

#[test]
fn every_format_gives_the_same_samples() {
    for file in FILES {
        let recording = read(file).unwrap_or_else(|error| panic!("{error} in {file}"));
        let samples: Vec<&[f64]> = recording
            .channels()
            .iter()
            .map(|channel| channel.samples())
            .collect();
        assert_eq!(
            samples,
            [[1.5, 0.0, 1250.5], [-20.25, 0.125, 3.0]],
            "{file}"
        );
        assert_eq!(recording.time_of(2).seconds(), 0.002, "{file}");
    }
}

#[test]
fn file_without_a_time_column_needs_a_sample_rate() {
    assert!(matches!(
        read("Fx,Fy\n5,6\n1,2\n"),
        Err(RecordingError::NoTimeBase)
    ));
    let recording =
        Recording::read(&b"Fx,Fy\n5,6\n1,2\n"[..], Some(Frequency::from_hertz(4.0))).unwrap();
    assert_eq!(recording.time_of(1).seconds(), 0.25);
    let turned = recording.select(&[("fy", -2.0), ("1", 1.0)]).unwrap();
    assert_eq!(turned.channels()[0].samples(), [-12.0, -4.0]);
    assert_eq!(turned.channels()[1].name(), "Fx");
}

#[test]
fn ambiguous_row_is_named() {
    let rows: String = (0..9)
        .map(|row| {
            format!(
                "0,00{row},{}\n",
                if row == 4 { "1,2,3" } else { "7,5,-8,25" }
            )
        })
        .collect();
    let recording = read(&format!("Time,Fx,Fy\ns,N,N\n{rows}")).unwrap();
    let warning = recording.warnings().next().unwrap().to_string();
    assert!(
        warning.contains("line 7") && warning.contains("ambiguous"),
        "{warning}"
    );
    assert_eq!(recording.channels()[0].samples(), [7.5; 9]);
}

#[test]
fn gap_in_time_is_bridged_and_a_step_back_is_refused() {
    let recording = read("t,Fx\n0,0\n1,1\n2,2\n6,6\n7,7\n8,8\n").unwrap();
    assert_eq!(
        recording.channels()[0].samples(),
        [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0]
    );
    assert!(matches!(
        read("t,Fx\n0,0\n2,1\n1,2\n"),
        Err(RecordingError::Line { line: 4, .. })
    ));
}

#[test]
fn comma_that_means_two_things_in_one_file_is_refused() {
    let file = "t;Fz\n0,00;2\n0,01;921\n0,02;1,153\n0,03;1,150\n";
    assert!(matches!(
        read(file),
        Err(RecordingError::AmbiguousNumber { line: 4, .. })
    ));

    let mut options = OpenOptions::default();
    options.decimal_mark = Some(DecimalMark::Point);
    let parts = Recording::open(file.as_bytes(), &options).unwrap();
    assert_eq!(
        parts[0].channels()[0].samples(),
        [2.0, 921.0, 1153.0, 1150.0]
    );

    let plain = read(&file.replace("921", "0,921")).unwrap();
    assert_eq!(plain.channels()[0].samples(), [2.0, 0.921, 1.153, 1.15]);
}

/// A long recording whose force is the number of its row.
fn long_file(rows: impl Iterator<Item = u32>) -> String {
    let row = |row| format!("{:.4},{row}\n", 5.0 + f64::from(row) / 3000.0);
    format!("t,Fx\n{}", rows.map(row).collect::<String>())
}

#[test]
fn long_time_column_keeps_its_rate_gaps_and_lines() {
    let even = long_file(0..60_001);
    for file in [&even, even.trim_start_matches("t,Fx\n")] {
        let recording = read(file).unwrap();
        assert_eq!(recording.sample_count(), 60_001);
        assert!((recording.time_of(60_000).seconds() - 25.0).abs() < 1e-9);
        assert!(
            recording
                .warnings()
                .all(|warning| matches!(warning, shearplane_dynamometer::Warning::RisesEvenly(_)))
        );
    }

    let bridged = read(&long_file((0..40_000).chain(43_000..60_000))).unwrap();
    for row in [20_000, 41_000, 50_000] {
        let sample = bridged.sample_at(Time::from_seconds(5.0 + f64::from(row) / 3000.0));
        assert!((bridged.channels()[0].samples()[sample] - f64::from(row)).abs() < 1.0);
    }

    assert!(matches!(
        read(&long_file((0..40_000).chain(39_000..60_000))),
        Err(RecordingError::Line { line: 40_002, .. })
    ));
}

#[test]
fn channel_numbers_do_not_depend_on_guessed_roles() {
    for (headings, number) in [
        ("Sample,Time", "1"),
        ("Sample Number,Time", "2"),
        ("Time,Index", "2"),
        ("Time,Elapsed", "2"),
    ] {
        let recording = read(&format!("{headings},Fx,Fy\n0,0,5,6\n1,1,5,6\n")).unwrap();
        let picked = recording.select(&[(number, 1.0)]).unwrap();
        assert_eq!(picked.channels()[0].name(), "Fx", "{headings}");
    }
}

/// How a LabVIEW file is written.
#[derive(Debug)]
struct Lvm {
    x_columns: &'static str,
    separator: &'static str,
    segments: u32,
    commas: bool,
    kilo: bool,
    special_blocks: bool,
    /// Whether every other segment has its channels the other way round.
    swaps: bool,
}

impl Lvm {
    const ROWS: u32 = 24;

    /// Writes the file. At 100 Hz, Fx is the row number, and Fz is 1150 N minus the row number.
    fn write(&self) -> String {
        let mark = if self.commas && self.separator != "," {
            ","
        } else {
            "."
        };
        let number = |value: f64| format!("{value:.6}").replace('.', mark);
        let unit = if self.kilo { "kN" } else { "Newtons" };
        let scale = if self.kilo { 1e3 } else { 1.0 };
        let is_multi = self.x_columns == "Multi";
        let line = |first: &str, [one, other]: [&str; 2], between: &str| match is_multi {
            true => format!("{first}\t{one}\t{between}\t{other}\n"),
            false => format!("{first}\t{one}\t{other}\n"),
        };

        let mut file = format!(
            "LabVIEW Measurement\t\nDecimal_Separator\t{mark}\nX_Columns\t{}\n***End_of_Header***\t\n",
            self.x_columns
        );
        let length = Self::ROWS / self.segments;
        for segment in 0..self.segments {
            let first = segment * length;
            let order = if self.swaps && segment % 2 == 1 {
                [1, 0]
            } else {
                [0, 1]
            };
            if self.special_blocks {
                file += "***Start_Special***\n1\t2\t3\n***End_Special***\n";
            }
            file += "\t\nChannels\t2\n";
            file += &line("Y_Unit_Label", [unit; 2], "");
            file += &line("X0", [number(f64::from(first) / 100.0).as_str(); 2], "");
            file += &line("Delta_X", [number(0.01).as_str(); 2], "");
            file += "***End_of_Header***\t\n";
            file += &line("X_Value", order.map(|at| ["Fx", "Fz"][at]), "X_Value");

            for row in (first..first + length).map(f64::from) {
                let time = match self.x_columns {
                    "No" => String::new(),
                    _ => number(row / 100.0),
                };
                let forces = [row, 1150.0 - row].map(|force| number(force / scale));
                file += &line(&time, order.map(|at| forces[at].as_str()), &time);
            }
        }
        file.replace('\t', self.separator)
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn mixed_layouts_give_the_same_samples(
        delimiter in prop::sample::select(&["\t", ";", ",", "|"][..]),
        [commas, title, units_row, counter, clock, kilo, text] in any::<[bool; 7]>(),
    ) {
        let unit = if kilo { "kN" } else { "N" };
        let line = |cells: [String; 5]| cells[usize::from(!counter)..4 + usize::from(text)].join(delimiter) + "\n";
        let mut file = if title { "Trial 4\n\n" } else { "" }.to_owned();
        let name = |name: &str| if units_row { name.to_owned() } else { format!("{name} [{unit}]") };
        file += &line(["Sample".into(), "Time".into(), name("Fx"), name("Fz"), "Tool".into()]);
        if units_row {
            file += &line(["-", "s", unit, unit, "-"].map(str::to_owned));
        }
        let mark = if commas && delimiter != "," { "," } else { "." };
        let force = |newtons: f64| (newtons / if kilo { 1e3 } else { 1.0 }).to_string().replace('.', mark);
        for row in 0..20 {
            let time = format!("{}0{mark}{row:02}", if clock { "12:01:0" } else { "" });
            file += &line([row.to_string(), time, force(f64::from(row % 3) - 0.5), force(1150.0), "new".into()]);
        }

        let recording = read(&file).unwrap_or_else(|error| panic!("{error} in {file}"));
        prop_assert_eq!(recording.channels().len(), 2, "{}", file);
        prop_assert!((recording.channels()[0].samples()[2] - 1.5).abs() < 1e-9, "{}", file);
        prop_assert!((recording.channels()[1].samples()[19] - 1150.0).abs() < 1e-9, "{}", file);
        prop_assert!((recording.time_of(10).seconds() - 0.1).abs() < 1e-9, "{}", file);
    }

    #[test]
    fn mixed_lvm_layouts_give_the_same_samples(
        x_columns in prop::sample::select(&["One", "Multi", "No"][..]),
        separator in prop::sample::select(&["\t", ","][..]),
        segments in 1..=4_u32,
        [commas, kilo, special_blocks, swaps] in any::<[bool; 4]>(),
    ) {
        let file = Lvm { x_columns, separator, segments, commas, kilo, special_blocks, swaps }.write();
        let parts = Recording::open(file.as_bytes(), &OpenOptions::default());
        let parts = parts.unwrap_or_else(|error| panic!("{error} in {file}"));
        prop_assert_eq!(parts.len(), 1, "{}", file);

        let recording = parts[0].clone().select(&[("Fx", 1.0), ("Fz", 1.0)]).unwrap();
        prop_assert_eq!(recording.sample_count(), Lvm::ROWS as usize, "{}", file);
        for row in 0..recording.sample_count() {
            let [fx, fz] = [0, 1].map(|at| recording.channels()[at].samples()[row]);
            prop_assert!((fx - row as f64).abs() < 1e-6 && (fx + fz - 1150.0).abs() < 1e-6, "{}", file);
            prop_assert!((recording.time_of(row).seconds() - row as f64 / 100.0).abs() < 1e-9, "{}", file);
        }
    }

    #[test]
    fn damaged_bytes_give_an_error_or_finite_forces(
        file in 0..=FILES.len(),
        damage in prop::collection::vec((any::<prop::sample::Index>(), prop_oneof![any::<u8>(), prop::sample::select(&b",;\t\n-.e09\""[..])]), 1..8),
        rpm in prop_oneof![0.1..10.0, 100.0..1e5],
    ) {
        let long: String = (0..300).map(|row| format!("{},{}\n", row * 10, (row - 60).min(220 - row).clamp(0, 10) * 50 + row % 3)).collect();
        let mut bytes = FILES.get(file).map_or(format!("t [ms],Fz\n{long}"), |file| (*file).to_owned()).into_bytes();
        for (at, byte) in damage {
            let at = at.index(bytes.len());
            bytes[at] = byte;
        }
        let Ok(recording) = Recording::read(&bytes[..], None) else { return Ok(()) };
        for cut in recording.cuts(Search::default()).unwrap() {
            prop_assert!(cut.levels.iter().all(|level| (level.mean + level.spread).newtons().is_finite()));
            if let Ok(stop) = recording.feed_stop(&cut, RotationalSpeed::from_rpm(rpm)) {
                prop_assert!(stop.flank.iter().all(|flank| (flank.force + flank.uncertainty).newtons().is_finite()));
            }
        }
    }
}
