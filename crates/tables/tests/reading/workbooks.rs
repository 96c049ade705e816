use rust_xlsxwriter::{Format, Formula, Workbook};
use shearplane_tables::units::Dimension;
use shearplane_tables::{DecimalMark, ReadOptions, Table};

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
