use fks::Names;

#[derive(Clone, Copy, Debug, PartialEq, Names)]
#[fks(rename_all = "kebab-case", ignore_ascii_case)]
enum Header {
    ContentType,
    #[fks(name = "referer", alias = "referrer")]
    #[fks(alias = "From-Page", alias = "Referer")]
    Referrer = 7,
    #[cfg(any())]
    Absent,
    StrictTransportSecurity,
}

#[test]
fn names_and_aliases_find_their_variants() {
    const FOUND: Option<Header> = Header::from_name("Content-Type");
    const NAME: &str = Header::Referrer.name();
    assert_eq!((FOUND, NAME), (Some(Header::ContentType), "referer"));
    for name in ["referer", "REFERRER", "from-page"] {
        assert_eq!(name.parse(), Ok(Header::Referrer));
    }
    for name in ["", "absent", "ContentType", "strict-transport-securit"] {
        assert_eq!(Header::from_name(name), None);
    }
}

#[test]
fn all_lists_the_enabled_variants_in_order() {
    let names: Vec<_> = Header::ALL.iter().map(Header::name).collect();
    assert_eq!(names, ["content-type", "referer", "strict-transport-security"]);
    assert!(Header::ALL.iter().all(|header| Header::from_name(header.name()) == Some(*header)));
}

#[test]
fn the_error_names_the_enum() {
    let error: Box<dyn std::error::Error> = "other".parse::<Header>().unwrap_err().into();
    assert_eq!(error.to_string(), "not the name of any `Header`");
}

#[test]
fn each_rule_spells_as_in_serde() {
    macro_rules! names {
        ($rule:literal) => {{
            #[derive(Names)]
            #[fks(rename_all = $rule)]
            #[allow(non_camel_case_types)]
            enum Sample {
                VeryTasty,
                Z42,
                Z4_2,
                IOError,
            }
            Vec::from_iter(Sample::ALL.iter().map(Sample::name)).join(" ")
        }};
    }
    assert_eq!(names!("lowercase"), "verytasty z42 z4_2 ioerror");
    assert_eq!(names!("UPPERCASE"), "VERYTASTY Z42 Z4_2 IOERROR");
    assert_eq!(names!("PascalCase"), "VeryTasty Z42 Z4_2 IOError");
    assert_eq!(names!("camelCase"), "veryTasty z42 z4_2 iOError");
    assert_eq!(names!("snake_case"), "very_tasty z42 z4_2 i_o_error");
    assert_eq!(names!("SCREAMING_SNAKE_CASE"), "VERY_TASTY Z42 Z4_2 I_O_ERROR");
    assert_eq!(names!("kebab-case"), "very-tasty z42 z4-2 i-o-error");
    assert_eq!(names!("SCREAMING-KEBAB-CASE"), "VERY-TASTY Z42 Z4-2 I-O-ERROR");
}

#[test]
fn odd_enums_have_names_too() {
    #[derive(Debug, PartialEq, Names)]
    #[allow(non_camel_case_types)]
    enum Odd {
        r#type,
        Err,
        None(),
        #[fks(name = "")]
        #[deprecated]
        Old {},
    }
    #[derive(Debug, PartialEq, Names)]
    enum Never {}
    assert!(Odd::ALL.iter().map(Odd::name).eq(["type", "Err", "None", ""]));
    assert_eq!((Odd::from_name("Err"), Odd::from_name("err")), (Some(Odd::Err), None));
    assert_eq!((Never::from_name(""), Never::ALL.len()), (None, 0));
}
