fn main() {
    let loops = std::env::var("DEP_OURS_ELSEWHERE").expect("bench-ours says where its loops are");
    println!("cargo::rustc-env=LOOPS_OVER_OUR_TABLES={loops}");
}
