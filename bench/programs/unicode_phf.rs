// The body of a build script that writes UnicodeData.txt's structs through phf_codegen, to `out`.
// The benchmark defines `TYPES`.
{
    let text = std::fs::read_to_string("UnicodeData.txt").unwrap();
    let mut map = phf_codegen::Map::new();
    for line in text.lines() {
        let cells: Vec<&str> = line.split(';').collect();
        let (name, category) = (cells[1], cells[2]);
        let lower = u32::from_str_radix(cells[13], 16).ok().and_then(char::from_u32);
        map.entry(
            u32::from_str_radix(cells[0], 16).unwrap(),
            format!("Character {{ name: {name:?}, category: Category::{category}, lower: {lower:?} }}"),
        );
    }
    let source = format!("{TYPES} static MAP: phf::Map<u32, Character> = {};", map.build());
    std::fs::write(out, source).unwrap();
}
