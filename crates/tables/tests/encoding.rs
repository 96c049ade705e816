//! The exact bytes of CSV and JSON.

use shearplane_tables::{Cell, Column, Encoder, Format};

fn text(text: &'static str) -> Cell {
    Cell::Text(text.into())
}

fn encoded(format: Format, records: &[&[Cell]]) -> String {
    let columns = ["a", "b", "c\""].map(|name| Column::named(name, ""));
    String::from_utf8_lossy(&Encoder::new(format, &columns).encode(records)).into_owned()
}

#[test]
fn csv_spells_each_cell_alike_beside_any_other() {
    for (cell, expected) in [
        (Cell::Number(5.0), "5"),
        (Cell::Assumed(-0.0), "0"),
        (Cell::Number(-0.1), "-0.1"),
        (Cell::Number(f64::NAN), ""),
        (Cell::Empty, ""),
        (text("plain # text"), "plain # text"),
        (text("a,b"), "\"a,b\""),
        (text("a;b"), "\"a;b\""),
        (text("a\tb"), "\"a\tb\""),
        (text("a\rb"), "\"a\rb\""),
        (text("a\n"), "\"a\n\""),
        (text("5\" bar"), "\"5\"\" bar\""),
        (text("=A1"), "'=A1"),
        (text(" @a;b"), "\"' @a;b\""),
        (text("-1.5"), "-1.5"),
        (text("-"), "-"),
        (Cell::List(vec!["-a".into(), "b".into()]), "\"'-a; b\""),
    ] {
        let alone = [cell.clone()];
        let plain = [cell.clone(), text("x")];
        let tabbed = [cell, text("\t")];
        assert_eq!(
            encoded(Format::Csv, &[&plain, &tabbed, &alone, &plain]),
            format!("{expected},x\n{expected},\"\t\"\n{expected}\n{expected},x\n")
        );
    }
}

#[test]
fn json_leaves_out_what_has_no_value() {
    let full = [Cell::Number(5.0), text("=\t"), Cell::List(vec!["x".into()])];
    let sparse = [
        Cell::Empty,
        Cell::Assumed(-0.0),
        Cell::Number(f64::INFINITY),
    ];

    let expected = [r#"{"a":5,"b":"=\t","c\"":["x"]}"#, r#"{"b":0}"#, "{}"];
    assert_eq!(
        encoded(Format::Json, &[&full, &sparse, &[]]),
        expected.join(",\n")
    );
}
