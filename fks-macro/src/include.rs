//! `include_map!` and `include_set!`.

use crate::error::{Errors, Place, Result};
use crate::keys::literal::parse_literal;
use crate::options;
use crate::tokens::fragment::flatten;
use crate::tokens::{code, fill, group, is_punct, is_word, split_list};
use fks_gen::internal::{
    Caller, Diagnostic, Key, Options, PackedFile, RangeInput, ReadOptions, Setting, Takes, read_as,
};
use proc_macro::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use std::path::PathBuf;

/// The expansion's own name for the runtime, which spares a search of its tokens for `$crate`.
/// It is a module, since Rust 1.85 refuses `use $crate as …`.
const RUNTIME: &str = "__fks";

/// The one reading option that only the command line has.
const INDEX: &str = "index";

/// The input is `$crate`, `Map` or `Set`, and then the user's tokens.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let input: Vec<TokenTree> = input.into_iter().collect();
    let [runtime, kind, arguments @ ..] = &input[..] else {
        return Err(Errors::new(Place::call_site(), "call this macro through the crate fks"));
    };
    let caller = if is_word(kind, "Map") { Caller::IncludeMap } else { Caller::IncludeSet };
    let arguments = flatten(arguments);
    let arguments = split_list(&arguments);
    let written_path = arguments.first().copied().unwrap_or_default();
    let (name, span) = parse_path(written_path)?;
    let package = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let path = std::path::absolute(PathBuf::from(package).join(&name))
        .map_err(|error| Errors::new(written_path, format!("bad path: {error}")))?;
    let Given { reading, building, is_packed } = parse_options(&arguments[1..])?;

    let on_path = |error: Diagnostic| Errors::new(written_path, format!("{error:#}"));
    let (table, warnings) = if reading.has_ranges() && !is_packed {
        let input = RangeInput::read(&path, name, &reading, caller).map_err(on_path)?;
        let table = input.build(building.scheme).map_err(on_path)?;
        let source = input.macro_expression(&table, RUNTIME).to_string();
        (code(&source), input.warnings)
    } else {
        let input = read_as(&path, name, &reading, caller).map_err(on_path)?;
        let table = match is_packed {
            true => packed(kind, &PackedFile::build(&input, &building).map_err(on_path)?),
            false => code(
                &input.build(&building).map_err(on_path)?.macro_expression(RUNTIME).to_string(),
            ),
        };
        (table, input.warnings)
    };

    // `include_bytes!` makes the compiler watch the file. The constant is unused, so costs no space.
    let path = TokenTree::from(Literal::string(&path.to_string_lossy())).into();
    let mut block = fill(
        &format!(
            "mod {RUNTIME} {{ pub(super) use CRATE::*; }}
            const _: &[::core::primitive::u8] = ::core::include_bytes!(PATH);"
        ),
        &[("CRATE", &runtime.clone().into()), ("PATH", &path)],
    );
    block.extend(warnings.iter().map(|warning| warn(warning, span)));
    block.extend([table]);
    Ok(group(Delimiter::Brace, block).into())
}

/// The program's own type says what is read, and the compiler checks it against the file's.
fn packed(kind: &TokenTree, file: &PackedFile) -> TokenStream {
    let (bytes, text) = file.parts();
    let len = bytes.len();
    let literals =
        [Literal::byte_string(bytes), Literal::string(text), Literal::byte_string(file.nodes(""))];
    let [bytes, text, nodes] = literals.map(|it| TokenTree::from(it).into());
    let call = format!(
        "const {{
            static __FKS_BYTES: [::core::primitive::u8; {len}] = *BYTES;
            static __FKS_TEXT: &::core::primitive::str = TEXT;
            {RUNTIME}::Packed{kind}::v3(&__FKS_BYTES, __FKS_TEXT, \"\").text_in(&__FKS_TEXT).nodes(NODES)
        }}"
    );
    fill(&call, &[("BYTES", &bytes), ("TEXT", &text), ("NODES", &nodes)])
}

fn parse_path(tokens: &[TokenTree]) -> Result<(String, Span)> {
    if let [TokenTree::Literal(literal)] = tokens {
        if let Ok(Key::Str(path)) = parse_literal(literal) {
            return Ok((path, literal.span()));
        }
    }
    Err(Errors::new(
        tokens,
        "expected the file's path as a string literal, relative to Cargo.toml; \
         for a path that is computed, call `fks_gen::run` in build.rs",
    ))
}

#[derive(Default)]
struct Given {
    reading: ReadOptions,
    building: Options,
    is_packed: bool,
}

fn parse_options(settings: &[&[TokenTree]]) -> Result<Given> {
    let Given { mut reading, mut building, mut is_packed } = Given::default();
    let mut given = Vec::new();
    for &setting in settings {
        let (name, value) = match setting {
            [name @ TokenTree::Ident(_)] => (name, &[][..]),
            [name @ TokenTree::Ident(_), equals, value @ ..]
                if is_punct(equals, '=') && !value.is_empty() =>
            {
                (name, value)
            }
            _ => return Err(Errors::new(setting, "expected an option, such as `key = \"name\"`")),
        };
        let option = match name.to_string().trim_start_matches("r#") {
            // As the other macros spell it.
            "ignore_ascii_case" => "ignore_case".to_owned(),
            option => option.to_owned(),
        };
        let spec = ReadOptions::ALL.iter().find(|spec| spec.name == option);
        if given.contains(&option) && !spec.is_some_and(|spec| matches!(spec.takes, Takes::Many(_)))
        {
            return Err(Errors::new(name, format!("`{option}` is given twice; remove one")));
        }
        if option == INDEX {
            let message = "a macro makes one table; for an index, use `fks gen` or `fks_gen::run`";
            return Err(Errors::new(name, message));
        } else if option == "packed" {
            is_packed = match value {
                [] => true,
                [word] if is_word(word, "true") || is_word(word, "false") => is_word(word, "true"),
                _ => return Err(Errors::new(setting, "`packed` takes no value; write it alone")),
            };
        } else if let Some(spec) = spec {
            set(&mut reading, spec.name, value).map_err(|message| Errors::new(setting, message))?;
        } else if !options::set(&mut building, name, value)? {
            let known = ReadOptions::ALL.iter().map(|spec| spec.name).filter(|&name| name != INDEX);
            let known = Vec::from_iter(known).join(", ");
            let message =
                format!("unknown option `{option}`; there are {known}, packed, scheme and seed");
            return Err(Errors::new(name, message));
        }
        given.push(option);
    }
    Ok(Given { reading, building, is_packed })
}

fn set(
    reading: &mut ReadOptions,
    option: &str,
    value: &[TokenTree],
) -> std::result::Result<(), String> {
    let text = match value {
        [] => return reading.set(option, Setting::Bool(true)),
        [word] if is_word(word, "true") || is_word(word, "false") => {
            return reading.set(option, Setting::Bool(is_word(word, "true")));
        }
        // A column's name would look like a constant, so only types and keywords may go unquoted.
        [TokenTree::Ident(word)]
            if !matches!(
                option,
                "key"
                    | "key_end"
                    | "value"
                    | "order_by"
                    | "comment"
                    | "trailing_comment"
                    | "list_separator"
            ) =>
        {
            Some(word.to_string())
        }
        [TokenTree::Literal(literal)] => match parse_literal(literal) {
            Ok(Key::Str(text)) => Some(text),
            Ok(Key::Char(character)) => Some(character.into()),
            Ok(Key::Integer(number)) => Some(number.to_string()),
            _ => None,
        },
        _ => None,
    };
    let text = text.ok_or_else(|| format!("write the value of `{option}` as a string literal"))?;
    reading.set(option, Setting::Text(&text))
}

/// Stable Rust lets a macro warn in one way only: by using a deprecated item.
fn warn(warning: &Diagnostic, span: Span) -> TokenStream {
    let note = TokenTree::from(Literal::string(&format!("{warning:#}"))).into();
    let name = TokenTree::from(Ident::new("WARNING", span)).into();
    fill(
        "const _: () = { #[deprecated = NOTE] const NAME: () = (); NAME };",
        &[("NOTE", &note), ("NAME", &name)],
    )
}
