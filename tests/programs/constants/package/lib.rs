#![no_std]

mod types;

pub use types::{Method, Token};

pub static BUILT: renamed::Map<Token<'static, Method>, u8> =
    include!(concat!(env!("OUT_DIR"), "/built.rs"));

pub static SAFE: renamed::Set<Method> = renamed::set! { Method::from_name("GET").unwrap() };
