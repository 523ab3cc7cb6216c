//! Which of the tables a macro makes.

use proc_macro::TokenTree;

pub struct Kind {
    pub type_name: String,
    pub is_map: bool,
    pub is_ordered: bool,
    pub has_ranges: bool,
}

impl Kind {
    pub fn named(type_name: &TokenTree) -> Self {
        let type_name = type_name.to_string();
        let (is_map, is_ordered) = (type_name.ends_with("Map"), type_name.starts_with("Ordered"));
        Self { has_ranges: type_name.starts_with("Range"), type_name, is_map, is_ordered }
    }
}
