use shearplane_tables::units::Dimension;
use shearplane_tables::{Encoding, Header, Layout, Origin, ReadOptions, Table, TopRows, shortened};

use crate::{FEED, FEED_FORCE, knows, read, values};

/// The layout of a recording, none of whose names is known.
fn layout_of_unknown_names(text: &str) -> Layout {
    let top = TopRows::split(text.as_bytes(), &|_| false);
    Layout::find(&top.rows, &|_| false).unwrap()
}

fn described(layout: &Layout) -> String {
    let one = |header: &Header| format!("{}|{}", header.name(), header.unit().unwrap_or(""));
    let all: Vec<_> = layout.headers().iter().map(one).collect();
    all.join(" ")
}

#[test]
fn unknown_names_are_found_above_the_numbers() {
    for (text, expected) in [
        (
            "X,CH1,Start,Increment,\nSequence,Volt,0,1e-2\n0,0.1,\n1,0.2,\n",
            "X|Sequence CH1|Volt",
        ),
        (
            "t\tA\ns\tkN\ndt =1 ms\tdt =1 ms\nno filter\tnone\n0\t1\n1\t2\n",
            "t|s A|kN",
        ),
        ("Time [s],Fx [N]\ns,-\n0,1\n1,2\n", "Time|s Fx|N"),
        (
            "t;F_s;Fz (Filtered)\ns;N;kN\n0,1;1;2\n",
            "t|s F_s|N Fz (Filtered)|kN",
        ),
        ("time_ms,F_n,Fz_kN\n0,1,2\n", "time|ms F_n| Fz|kN"),
        (
            "Time (s) Feed force (N)\n0,1 1,5\n0,2 2,5\n",
            "Time|s Feed force|N",
        ),
        ("0.1,2\n0.2,3\n", ""),
    ] {
        assert_eq!(
            described(&layout_of_unknown_names(text)),
            expected,
            "{text}"
        );
    }
}

#[test]
fn settings_are_kept_apart_from_the_names() {
    let layout =
        layout_of_unknown_names("Rate [Hz]: 1000\nVertical Units,V,V\nTIME,A,B\n0,1,2\n1,2,3\n");
    let settings = layout.settings().iter();
    let settings: Vec<_> = settings
        .map(|one| (one.name(), one.value(), one.line()))
        .collect();
    assert_eq!(
        settings,
        [("Rate [Hz]", "1000", 1), ("Vertical Units", "V", 2)]
    );
    assert_eq!(layout.first_data_row(), 3);
    assert_eq!(layout.headers()[1].name_origin(), Origin::Line(3));
}

#[test]
fn a_word_under_a_group_of_forces_is_a_force() {
    let file = b"Run,Vc,Forces (kN),\n,,Cutting,Feed\n1,150,0.5,0.3\n";
    let table = read(file).unwrap();
    assert_eq!(table.headers()[3].unit_origin(), Some(Origin::Group(1)));
    assert_eq!(values(table, FEED_FORCE, Dimension::Force), [300.0]);
}

#[test]
fn names_that_spaces_cut_apart_are_refused() {
    let error = read(b"Cutting speed Feed\n150 0.2\n").err().unwrap();
    assert!(
        error.to_string().contains("3 words over 2 columns"),
        "{error}"
    );
}

#[test]
fn rows_under_other_headings_are_faults() {
    let table = read(b"Vc,f\n150,0.2\nVc,f\n160,0.2\nf,Vc\n0.2,170\n").unwrap();
    let faults: Vec<_> = table.map(|row| row.unwrap().fault().is_some()).collect();
    assert_eq!(faults, [false, false, true, true]);
}

#[test]
fn dos_code_pages_can_be_named() {
    for label in ["cp437", "CP850", "ibm-850"] {
        let mut options = ReadOptions::default();
        options.encoding = Encoding::named(label);
        let table = Table::read(&b"f [\xE6m]\n200\n"[..], options, &knows).unwrap();
        assert_eq!(values(table, FEED, Dimension::Length), [0.2]);
    }
    assert_eq!(Encoding::named("cp852").unwrap().name(), "IBM852");
    assert_eq!(Encoding::named("cp866").unwrap().name(), "IBM866");
}

#[test]
fn a_stray_byte_is_noted_wherever_it_is() {
    for rows in [1, 3000] {
        let sound = format!("f,note\n{}0.2,Nâsö", "0.2,é\n".repeat(rows));
        let file = [sound.as_bytes(), b"\xFF\n"].concat();
        let mut table = read(&file).unwrap();
        assert_eq!(
            table.by_ref().last().unwrap().unwrap().cell(1),
            "Nâsö\u{fffd}"
        );
        assert_eq!(table.notes().len(), 1);
        assert!(table.notes()[0].starts_with(&format!("line {} ", rows + 2)));
    }
}

#[test]
fn a_long_cell_is_shortened() {
    assert_eq!(shortened(&"ж".repeat(500)), "ж".repeat(80) + "…");
}
