#[derive(fks::Names)]
#[fks(rename_all = "lowercase")]
enum Twice {
    Get,
    GET,
}

#[derive(fks::Names)]
#[fks(ignore_ascii_case)]
enum Alias {
    Get,
    #[fks(alias = "get")]
    Fetch,
}

#[derive(fks::Names)]
struct NoVariants;

#[derive(fks::Names)]
enum Fields {
    Other(String),
}

#[derive(fks::Names)]
#[fks(rename_all = "Title Case")]
enum Rule {}

#[derive(fks::Names)]
#[fks(name = "a")]
enum OnType {}

#[derive(fks::Names)]
enum OnVariant {
    #[fks(rename = "a")]
    Get,
}

#[derive(fks::Names)]
enum Repeated {
    #[fks(name = "a", name = "b")]
    Get,
}

fn main() {
    // A mistake above causes no error here.
    let _ = (Twice::from_name("get"), Twice::Get.name(), Twice::ALL, "get".parse::<Alias>());
}
