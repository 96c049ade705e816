//! Files as people save them give the result of the clean file, or a message that names the cause.

use proptest::prelude::*;

use crate::support::*;

const TURN: &str = "turn --material c45 --table - --format json";
const CLEAN: &str = "speed_m_min,feed_mm,depth_mm,rake_deg,measured_cutting_force_n\n41,0.24,1.5,-6,1050\n86,0.1,1,10,340.5\n";
const RUSSIAN: &str = "V, м/мин;S, мм/об;t, мм;Передний угол, °;Pz, Н\r\n41;0,24;1,5;-6;1050\r\n86;0,1;1;10;340,5\r\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn workbook() -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    let sheet = workbook.add_worksheet();
    sheet
        .write(0, 1, "Trial 7")
        .unwrap()
        .write_row(2, 1, ["Vc [m/min]", "f", "ap", "Rake", "Fc"])
        .unwrap();
    sheet
        .write_row(3, 1, [41.0, 0.24, 1.5, -6.0, 1050.0])
        .unwrap()
        .write_row(5, 1, [86.0, 0.1, 1.0, 10.0, 340.5])
        .unwrap();
    workbook.save_to_buffer().unwrap()
}

fn variants() -> Vec<Vec<u8>> {
    let texts = [
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(',', "\t").replace('.', ","),
        CLEAN.replace(',', "   "),
        CLEAN.replace(',', " , ").to_uppercase().replace('-', "−"),
        format!("sep=|\n{}", CLEAN.replace(',', "|")),
        format!("Feed trials, June\n\n{}\n,,,,\n# the end\n", CLEAN.replace("\n86", "\n\n86")),
        RUSSIAN.to_owned(),
        "Cutting speed Vc,f,Depth of cut,Rake angle,Fc\n[m/min],mm/rev,µm,deg,kN\n41,\"0,24\",1500,-6,\"1,05\"\n86,\"0,1\",1000,10,\"0,3405\"".to_owned(),
    ];
    let western = "Vc;f;ap [µm];Rake [°];Fc\n41;0,24;1500;-6;1 050\n86;0,1;1000;10;340,5\n";
    let encoded = [
        utf16(&format!("\u{feff}{RUSSIAN}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        encoding_rs::WINDOWS_1251.encode(RUSSIAN).0.into_owned(),
        encoding_rs::WINDOWS_1252.encode(western).0.into_owned(),
        workbook(),
    ];
    texts
        .into_iter()
        .map(String::into_bytes)
        .chain(encoded)
        .collect()
}

#[test]
fn every_variant_gives_the_clean_result() {
    let clean = run_with(TURN, CLEAN).ends(0, &[]).records();
    for variant in variants() {
        assert_eq!(
            run_with(TURN, &variant).ends(0, &[]).records(),
            clean,
            "{}",
            String::from_utf8_lossy(&variant)
        );
    }
}

#[test]
fn blank_cell_is_filled_down_only_when_asked() {
    let table = "V;S;t\n41;0,24;1\n;0,34;\n";
    run_with(TURN, table).ends(1, &["row 2 (line 3)", "depth is blank", "--fill-down"]);
    let rows = run_with(&format!("{TURN} --fill-down"), table)
        .ends(0, &[])
        .records();
    assert_eq!(column(&rows, "speed_m_min"), [41.0, 41.0]);
    run_with(TURN, "V;S;t;rake\n41;0,24;1;10\n41;0,34;1;\n").ends(1, &["rake is blank"]);
}

#[test]
fn an_ambiguous_table_gets_a_message_that_names_the_cause() {
    run_with(TURN, "speed;feed;depth\n1,250;1;2\n")
        .ends(1, &["line 2", "`1,250` is ambiguous", "--decimal"]);
    let told = run_with(
        &format!("{TURN} --decimal point"),
        "speed;feed;depth\n1,250;1;2\n",
    );
    assert_eq!(column(&told.records(), "speed_m_min"), [1250.0]);
    run_with(TURN, "speed,feed,depth\n100,0,2,1\n")
        .ends(1, &["line 2", "4 cells under 3 headings"]);
    run_with(
        TURN,
        "speed,feed,depth,note\n100,0.2,1,\"open\n100,0.2,1,b\n",
    )
    .ends(1, &["line 2", "quote"]);
    run_with(TURN, "speed,feed [N],depth\n100,0.2,1\n").ends(2, &["`feed [N]`", "a force"]);
    run_with(TURN, "speed,f,S,depth\n100,0.2,0.3,1\n").ends(2, &["`f` and `S` both give feed"]);
    run_with(TURN, "").ends(2, &["empty"]);
}

#[test]
fn passed_through_text_stays_text() {
    let scratch = Scratch::new();
    let table = "note,speed\n=HYPERLINK(1),100\n=HYPERLINK(1),200\n<script>,100\n<script>,200\n";
    let plot = format!("--plot {} --plot-by note", scratch.path("plot.svg"));
    let csv = run_with(
        &format!("turn --material c45 --feed 0.2 --depth 1 --table - --format csv {plot}"),
        table,
    );
    assert!(csv.ends(0, &[]).out.contains("\n'=HYPERLINK(1),c45,"));
    assert!(
        scratch.read("plot.svg").contains("&lt;script&gt;")
            && !scratch.read("plot.svg").contains("<script")
    );
}

#[test]
fn material_file_takes_the_same_encodings() {
    let scratch = Scratch::new();
    let text = std::fs::read_to_string(root().join("crates/materials/data/grades/steel/c45.toml"))
        .unwrap()
        .replace('\n', "\r\n");
    let expected = records("materials c45");
    for bytes in [
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        encoding_rs::WINDOWS_1251.encode(&text).0.into_owned(),
    ] {
        assert_eq!(
            records(&format!("materials {}", scratch.write("steel.toml", bytes))),
            expected
        );
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn damaged_bytes_never_panic(
        which in any::<prop::sample::Index>(),
        as_material in prop::bool::weighted(0.2),
        damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..6),
        keep in prop::option::weighted(0.2, any::<prop::sample::Index>()),
    ) {
        let material = || std::fs::read(root().join("crates/materials/data/grades/steel/100cr6-hard.toml")).unwrap();
        let mut bytes = if as_material { material() } else { which.get(&variants()).clone() };
        for (at, byte) in damage {
            *at.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(keep.map_or(usize::MAX, |keep| keep.index(bytes.len())));
        let scratch = Scratch::new();
        let result = match as_material {
            true => run(&format!("turn --speed 100 --feed 0.1 --depth 1 --material {}", scratch.write("steel.toml", bytes))),
            false => run_with(TURN, bytes),
        };
        result.is_finite_or_explained();
    }
}

#[test]
fn stray_byte_far_down_is_a_warning_in_its_own_record() {
    let mut file = format!("speed,feed,depth,note\n{}", "100,0.2,2,µ\n".repeat(2100)).into_bytes();
    file.extend(b"100,0.2,2,\xb5\n");
    let run = run_with(TURN, file);
    run.ends(0, &["line 2102 has a byte"]);

    let is_marked = |record: &serde_json::Value| record.to_string().contains("not UTF-8");
    assert_eq!(run.records().iter().position(is_marked), Some(2100));
}

#[test]
fn long_cells_and_headings_are_shortened_in_messages() {
    let long = "x".repeat(100_000);
    for (heading, cell) in [
        ("rake", long.clone()),
        ("rake", format!("5 {long}")),
        ("hardness", format!("200.{}", "0".repeat(100_000))),
        ("material", long.clone()),
        ("material", format!("{long}.toml")),
        ("model", long.clone()),
        ("insert", format!("CNMG120{long}")),
        (&format!("rake [{long}]"), "5".to_owned()),
    ] {
        let material = if heading == "material" {
            ""
        } else {
            "--material c45"
        };
        let file = format!("speed,feed,depth,{heading}\n100,0.2,2,{cell}\n");
        let run = run_with(&format!("turn {material} --table - --format json"), file);
        assert!((1..2000).contains(&run.err.len()), "{:.300}", run.err);
    }
}

#[test]
fn unit_row_that_contradicts_a_name_is_the_stated_cause() {
    let file = "speed_m_min,feed_mm,depth_mm\nmin,mm,mm\n100,0.2,2\n";
    run_with(TURN, file).ends(2, &["its unit, `min`, does not fit"]);
}
