//! What the procedural macros have the compiler's parser do for them.

/// Each question calls the macro `$asker` again, with the answer in braces after its `$input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_tokens {
    (join $([$($piece:tt)*])*) => { $($($piece)*)* };
    (block $([$($piece:tt)*])*) => { { $($($piece)*)* } };
    (match $scrutinee:tt $([$($piece:tt)*])*) => { match $scrutinee { $($($piece)*)* } };

    // Puts each token in brackets, where a fragment keeps its meaning.
    (seals $asker:ident { $($input:tt)* } $({ $($token:tt)* })*) => {
        $crate::__private::$asker! { $($input)* { $({ $([$token])* })* } }
    };

    // The other questions are about expressions, and come in pieces.
    ($topic:ident $asker:ident $input:tt $({ $([$($piece:tt)*])* })*) => {
        $crate::__fks_tokens! { @$topic $asker $input $({ $($($piece)*)* })* }
    };
    (@values $asker:ident { $($input:tt)* } $({ $value:expr, $($next_key:tt)* })*) => {
        $crate::__private::$asker! { $($input)* { $([$value])* } }
    };
    (@keys $asker:ident { $($input:tt)* } { $($key:expr,)* }) => {
        $crate::__private::$asker! { $($input)* { $([$key])* } }
    };
}
