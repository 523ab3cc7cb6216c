const PING: u16 = 9;

macro_rules! times_eleven {
    ([] $($key:tt)*) => { fks::set! { $($key),* } };
    ([$round:tt $($rounds:tt)*] $($key:tt)*) => {
        times_eleven!([$($rounds)*] $($key $key $key $key $key $key $key $key $key $key $key)*)
    };
}

static MANY: fks::Set<u16> = times_eleven!([1 2 3 4] PING);

fn main() {}
