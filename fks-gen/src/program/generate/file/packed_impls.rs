//! The types that a packed table gives, and what `#[derive(fks::Packed)]` would write for them.

use crate::data::dataset::{Enums, Values};
use crate::data::packing::variant_names;
use crate::data::syntax::rust::{is_path, last_name, unraw};
use crate::generator::emit::Constant;
use crate::generator::emit::long_literals::Word;
use crate::generator::pack::schema::{variant_id, variant_ids};
use std::fmt::{self, Formatter};

/// `Some` is qualified, since a static may have that name.
const ALLOWED: &str = "#[rustfmt::skip]
#[allow(unused, unused_qualifications, clippy::all, clippy::pedantic, clippy::nursery)]";

#[derive(Clone, Copy)]
pub struct PackedTypes<'a> {
    pub runtime: &'a str,
    pub is_standalone: bool,
}

impl PackedTypes<'_> {
    /// Whether the runtime is a module of the crate that has the table.
    pub fn has_local_runtime(self) -> bool {
        self.is_standalone
            || ["crate::", "self::", "super::"].iter().any(|start| self.runtime.starts_with(start))
    }

    /// The type of one of the values, where it borrows for `lifetime`.
    pub fn of(self, values: &Values, lifetime: &str) -> String {
        match values {
            Values::Str(_) => format!("&{lifetime} str"),
            Values::Bytes(_) => format!("&{lifetime} [u8]"),
            Values::Option(_, item) => format!("Option<{}>", self.of(item, lifetime)),
            Values::List(_, items) => {
                format!("{}::List<{lifetime}, {}>", self.runtime, self.of(items, lifetime))
            }
            Values::Struct(name, _) if borrows(values) => format!("{name}<{lifetime}>"),
            _ => values.rust_type(),
        }
    }

    pub fn write_struct_impls(self, row: &Values, f: &mut Formatter<'_>) -> fmt::Result {
        let Values::Struct(name, fields) = row else { return Ok(()) };
        let each = |piece: &dyn Fn(&str, &Values) -> String, separator| {
            Vec::from_iter(fields.iter().map(|(name, field)| piece(name, field))).join(separator)
        };
        let names = each(&|name, _| Constant(unraw(name)).to_string(), ", ");
        let types = each(&|_, field| format!("<{}>::FKS_TYPE", self.of(field, "'static")), ", ");
        let bodies = [
            format!("Struct({}, &[{names}], &[{types}])", Constant(unraw(name))),
            format!("__out.first_field(){};", each(&|name, _| format!(".field(&self.{name})"), "")),
            format!(
                "let __fields = &mut __cell.first_field();\n        Option::Some({name} {{ {} }})",
                each(&|name, _| format!("{name}: __fields.field()?"), ", "),
            ),
        ];
        self.write_impls(&self.of(row, "'_"), &self.of(row, "'a"), bodies, f)
    }

    pub fn write_enum_impls(self, name: &str, enums: &Enums, f: &mut Formatter<'_>) -> fmt::Result {
        let names = variant_names(name, enums);
        let ids = variant_ids(&names).expect("packing has checked them");
        let list = |pieces: &mut dyn Iterator<Item = String>| Vec::from_iter(pieces).join(", ");
        let quoted = list(&mut names.iter().map(|name| Constant(name).to_string()));
        let arms = list(
            &mut names.iter().map(|name| format!("Self::r#{name} => {}", Word(variant_id(name)))),
        );
        let variants = list(&mut ids.iter().map(|&(_, at)| format!("{name}::r#{}", names[at])));
        let ids = list(&mut ids.iter().map(|&(id, _)| Word(id).to_string()));
        // The user's own enum may have more variants. Nothing packs through a copy of the runtime.
        let write = if is_path(name) {
            String::new()
        } else {
            format!("__out.number(match *self {{ {arms} }});")
        };
        let bodies = [
            format!("Enum({}, &[{quoted}])", Constant(last_name(name))),
            write,
            format!(
                "const __ALL: &[{name}] = &[{variants}];\n        __ALL.get(__cell.variant(&[{ids}])).copied()"
            ),
        ];
        self.write_impls(name, name, bodies, f)
    }

    fn write_impls(
        self,
        name: &str,
        value: &str,
        [of, write, read]: [String; 3],
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let runtime = self.runtime;
        writeln!(
            f,
            "{ALLOWED}
impl {runtime}::packed::Packable for {name} {{
    const FKS_TYPE: {runtime}::v3::Type = {runtime}::v3::Type::{of};
    fn fks_write(&self, __out: {runtime}::v3::Writer<'_>) {{
        {write}
    }}
}}

{ALLOWED}
impl<'a> {runtime}::Packed<'a> for {name} {{
    type Value = {value};
    #[inline(always)]
    fn fks_read(__cell: {runtime}::v3::Cell<'a>) -> Option<{value}> {{
        {read}
    }}
}}
"
        )
    }
}

fn borrows(values: &Values) -> bool {
    match values {
        Values::Str(_) | Values::Bytes(_) | Values::List(..) => true,
        Values::Numbers(..) | Values::Expr(..) => false,
        Values::Option(_, item) => borrows(item),
        Values::Struct(_, fields) => fields.iter().any(|(_, field)| borrows(field)),
    }
}
