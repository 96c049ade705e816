use super::*;

fn insert(code: &str) -> InsertCode {
    code.parse()
        .unwrap_or_else(|error| panic!("{code}: {error}"))
}

#[test]
fn an_inch_code_and_its_metric_twin_are_one_insert() {
    for (metric, inch) in [
        ("CNMG120408", "CNMG 432"),
        ("cnmg 12 04 08-pm 4325", "CNMG-432-PM"),
        ("CCMT09T304", "CCMT 32.51"),
        ("CCMT 09 T3 04", "CCMT3251"),
        ("CCMT060202", "CCMT 2(1.5)0.5"),
        ("DNMG150612 T9325", "DNMG443"),
        ("TPGN160308", "TPG 322"),
        ("RNGN120700", "RNG 45"),
    ] {
        assert_eq!(insert(metric).size, insert(inch).size, "{metric}");
        assert_eq!(insert(metric).chip_breaker(), insert(inch).chip_breaker());
        assert!(!insert(metric).is_chamfered());
    }
}

#[test]
fn a_round_insert_is_all_nose() {
    for (code, radius) in [
        ("RCMT1204M0", 6.0),
        ("RCMT 10 T3 MO", 5.0),
        ("RNMG120400", 6.35),
        ("RPMT1204", 6.0),
    ] {
        assert_eq!(insert(code).nose_radius(), Some(Length::from_mm(radius)));
    }
    assert_eq!(insert("APKT1604PDER").nose_radius(), None);
}

#[test]
fn small_noses_and_trade_codes_are_read() {
    for (code, radius) in [
        ("DCGT11T3005", 0.05),
        ("DCGT11T3003MF-GQ", 0.03),
        ("CCGT060201", 0.1),
        ("VCGT1103015", 0.15),
        ("CCGT0602V5", 0.05),
        ("DCGT32.5V3", 0.03),
        ("APMT113508", 0.8),
    ] {
        assert_eq!(
            insert(code).nose_radius(),
            Some(Length::from_mm(radius)),
            "{code}"
        );
    }
    assert_eq!(
        insert("APMT1135PDER-M2").entering_angle(),
        Some(Angle::from_degrees(90.0))
    );
}

#[test]
fn the_suffix_gives_the_edge_and_the_groove() {
    for (code, width) in [
        ("SNGA120408T01020", 0.1),
        ("CNGA 120408 S01520", 0.15),
        ("CNGA432T0420", 0.1016),
    ] {
        assert!((insert(code).chamfer_width().unwrap().mm() - width).abs() < 1e-12);
        assert_eq!(
            insert(code).chamfer_angle(),
            Some(Angle::from_degrees(20.0))
        );
    }
    assert_eq!(
        insert("SNGN120408E003").edge_radius(),
        Some(Length::from_mm(0.03))
    );

    for (code, groove) in [
        ("CNMA120408-KR", ChipBreaker::None),
        ("CNMG120408", ChipBreaker::Medium),
        ("CNMG120408TM", ChipBreaker::Medium),
        ("CNMG120408-GS PR1535", ChipBreaker::Medium),
        ("TNMG160404R", ChipBreaker::Medium),
        ("CNMG120408-MF", ChipBreaker::Finishing),
        ("CNMG120408EN-FP5", ChipBreaker::Finishing),
        ("CNMM120408PR", ChipBreaker::Roughing),
    ] {
        assert_eq!(insert(code).chip_breaker(), Some(groove), "{code}");
        assert!(!insert(code).is_chamfered(), "{code}");
    }
}

#[test]
fn the_wrong_part_is_named() {
    for (code, message) in [
        ("", "letter 1, the shape, is missing"),
        ("СNMG120408", "letter 1, the shape, is `С`"),
        ("CXMG120408", "letter 2, the clearance, is `X`"),
        ("CNZG120408", "letter 3, the tolerance, is `Z`"),
        ("CNM120408", "letter 4, the type, is `1`"),
        ("CNMG130408", "the size is `13`"),
        ("CNMG124008", "the thickness is `40`"),
        ("CNMG1204", "the nose radius is missing"),
        ("CNMG12048", "the nose radius is `8`"),
        ("CNMG120480", "the nose radius is `80`"),
        ("CNMG1204088", "the nose radius is `088`"),
        (
            "CNMG 439",
            "the nose radius, in sixty-fourths of an inch, is `9`",
        ),
        ("SNGA120408T010", "the chamfer is `T010`"),
    ] {
        let error = code.parse::<InsertCode>().unwrap_err().to_string();
        assert!(error.starts_with(message), "{code}: {error}");
    }
}
