use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Formula, Workbook};
use shearplane_tables::units::Dimension;
use shearplane_tables::{DecimalMark, ReadOptions, Table};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{FEED_FORCE, FORCE, knows, read, values};

#[test]
fn every_format_gives_the_sheet_of_results() {
    for file in [
        &include_bytes!("../workbooks/synthetic.xls")[..],
        include_bytes!("../workbooks/synthetic.ods"),
        include_bytes!("../workbooks/synthetic.xlsb"),
    ] {
        let table = read(file).unwrap();
        assert_eq!(table.sheet(), Some("Results"));
        assert!(table.notes()[0].contains("`About`"));
        assert_eq!(values(table, FEED_FORCE, Dimension::Force), [300.0]);

        let missing = Table::read_sheet(file, ReadOptions::default(), Some("Runs"), &knows);
        assert!(
            missing
                .err()
                .unwrap()
                .to_string()
                .contains("`About`, `Results`")
        );
    }
}

#[test]
fn limits_are_named() {
    let far = read(include_bytes!("../workbooks/far-cell.xls"))
        .err()
        .unwrap();
    assert!(far.to_string().contains("ten million cells"), "{far}");

    // The first entry of the zip's directory is made to declare 2 GB.
    let mut file = include_bytes!("../workbooks/synthetic.ods").to_vec();
    let entry = memchr::memmem::find(&file, b"PK\x01\x02").unwrap();
    file[entry + 27] = 0x80;
    assert!(read(&file).err().unwrap().to_string().contains("1 GB"));
}

#[test]
fn the_decimal_mark_applies_to_cells_of_text_only() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ["Fc [kN]", "1,085"]).unwrap();
    sheet.write(2, 0, 1.125).unwrap();
    let file = workbook.save_to_buffer().unwrap();

    let mut options = ReadOptions::default();
    options.decimal_mark = Some(DecimalMark::Comma);
    let table = Table::read(&file[..], options, &knows).unwrap();
    assert_eq!(values(table, FORCE, Dimension::Force), [1085.0, 1125.0]);

    let unit = Dimension::Force.unit("kN").unwrap();
    assert!(read(&file).unwrap().numbers().parse("1,085", unit).is_err());
}

#[test]
fn a_merged_group_ends_where_it_is_merged_to() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .merge_range(0, 0, 0, 1, "Forces (kN)", &Format::new())
        .unwrap();
    sheet.write_row(1, 0, ["Fc", "Ff", "Vc"]).unwrap();
    sheet.write_row(2, 0, [1, 2, 150]).unwrap();
    let file = workbook.save_to_buffer().unwrap();

    let table = read(&file).unwrap();
    let units: Vec<_> = table.headers().iter().map(|header| header.unit()).collect();
    assert_eq!(units, [Some("kN"), Some("kN"), None]);
}

#[test]
fn times_read_as_clocks_and_errors_name_their_cell() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["clock", "duration", "f"]).unwrap();
    let clock = Format::new().set_num_format("h:mm:ss");
    let duration = Format::new().set_num_format("[h]:mm:ss");
    sheet.write_with_format(1, 0, 10.5 / 24.0, &clock).unwrap();
    sheet
        .write_with_format(1, 1, 5400.01 / 86400.0, &duration)
        .unwrap();
    sheet
        .write(1, 2, Formula::new("=1/0").set_result("#DIV/0!"))
        .unwrap();
    let file = workbook.save_to_buffer().unwrap();

    let row = read(&file).unwrap().next().unwrap().unwrap();
    let cells: Vec<_> = row.cells().collect();
    assert_eq!(cells, ["10:30:00", "1:30:00.010", "#DIV/0! in cell C2"]);
}

#[test]
fn a_formula_that_was_never_calculated_is_not_blank() {
    let mut table = read(include_bytes!("../workbooks/uncalculated.xlsx")).unwrap();
    let row = table.next().unwrap().unwrap();
    assert_eq!(row.cell(1), "formula in cell B2 with no stored value");
}

/// An `.ods` with these sheets, each of the heading `Ff` and then these rows.
fn ods(sheets: &[&str]) -> Vec<u8> {
    let heading = ods_row(1, 0, 1, "Ff [N]");
    let sheet = |(index, rows)| {
        format!(r#"<table:table table:name="{index}">{heading}{rows}</table:table>"#)
    };
    let content: String = sheets.iter().enumerate().map(sheet).collect();

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("content.xml", content.as_str()),
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
    ] {
        let options = SimpleFileOptions::default();
        archive.start_file(name, options).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A repeated row of blank cells, and then of cells with this text, if there is any.
fn ods_row(rows: usize, blanks: usize, cells: usize, text: &str) -> String {
    let cell = "table:table-cell table:number-columns-repeated";
    let filled = match text {
        "" => String::new(),
        _ => format!(
            r#"<{cell}="{cells}" office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
        ),
    };
    format!(
        r#"<table:table-row table:number-rows-repeated="{rows}"><{cell}="{blanks}"/>{filled}</table:table-row>"#
    )
}

#[test]
fn ods_counts_its_repeats_but_not_the_blanks_around_its_cells() {
    let blank_rows = ods_row(1_000_000, 90, 0, "");
    let padded = ods(&[&(ods_row(2, 0, 1, "300") + &blank_rows)]);
    let forces = values(read(&padded).unwrap(), FEED_FORCE, Dimension::Force);
    assert_eq!(forces, [300.0, 300.0]);

    let far_cell = blank_rows + &ods_row(1, 90, 1, "1");
    let over_half = ods_row(60_000, 0, 100, "1");
    let long_text = ods_row(1000, 0, 100, &"x".repeat(20_000));
    for (file, limit) in [
        (ods(&[&far_cell]), "ten million cells"),
        (ods(&[&over_half, &over_half]), "ten million cells"),
        (ods(&[&long_text]), "1 GB"),
    ] {
        let message = read(&file).err().unwrap().to_string();
        assert!(message.contains(limit), "{message}");
    }
}

#[test]
fn entry_cannot_unpack_past_its_declared_size() {
    let mut file = ods(&[&ods_row(1, 0, 1, "300").repeat(1000)]);
    assert!(read(&file).is_ok());

    // The size stands in the entry's own header and in the zip's directory.
    let directory = memchr::memmem::find(&file, b"PK\x01\x02").unwrap();
    for offset in [22, directory + 24] {
        file[offset..offset + 4].copy_from_slice(&1000_u32.to_le_bytes());
    }
    let message = read(&file).err().unwrap().to_string();
    assert!(message.contains("size"), "{message}");
}
