//! The README's chart.

use super::timings::Timings;
use crate::timing::geometric_mean;

/// Colours that stay apart for colour-blind readers.
const SERIES: [(&str, &str, &str); 5] = [
    ("Map", "fks, const", "#d55e00"),
    ("Map static", "fks, static", "#e69f00"),
    ("hashify", "hashify", "#0072b2"),
    ("hashbrown", "hashbrown", "#56b4e9"),
    ("phf", "phf", "#999999"),
];
const WIDTH: usize = 760;
const LEFT: usize = 190;
const TOP: usize = 70;
const BAR: usize = 11;
const GROUP: usize = SERIES.len() * BAR + 10;

pub fn is_whole(timings: &Timings) -> bool {
    SERIES.iter().all(|(name, ..)| timings.contenders.iter().any(|contender| contender == name))
}

pub fn draw(timings: &Timings) -> String {
    let sets = &timings.sets;
    let time = |set, name| geometric_mean(timings.of(name, set).map(|cell| cell.nanoseconds));
    let times = sets.iter().flat_map(|set| SERIES.map(|(name, ..)| time(set, name)));
    let scale = (WIDTH - LEFT - 50) as f64 / times.flatten().fold(1.0, f64::max);

    let height = TOP + sets.len() * GROUP + 6;
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="{WIDTH}" height="{height}" fill="#fff"/>
<text x="16" y="26"><tspan font-size="16" font-weight="bold">Nanoseconds a lookup</tspan><tspan dx="10">geometric mean of hits, misses and a mix; shorter is faster</tspan></text>
"##
    );
    for (at, (_, label, colour)) in SERIES.into_iter().enumerate() {
        let x = LEFT + at * 110;
        svg += &format!(
            r#"<rect x="{x}" y="42" width="12" height="12" fill="{colour}"/><text x="{}" y="53">{label}</text>"#,
            x + 17
        );
    }
    for (row, set) in sets.iter().enumerate() {
        let top = TOP + row * GROUP;
        svg += &format!(
            "\n<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}</text>",
            LEFT - 8,
            top + GROUP / 2,
            set.label()
        );
        for (at, (name, _, colour)) in SERIES.into_iter().enumerate() {
            let Some(time) = time(set, name) else { continue };
            let (y, width) = (top + at * BAR, (time * scale).round() as usize);
            svg += &format!(
                r#"<rect x="{LEFT}" y="{y}" width="{width}" height="{}" fill="{colour}"/>"#,
                BAR - 1
            );
            svg += &format!(
                r#"<text x="{}" y="{}" font-size="10">{time:.1}</text>"#,
                LEFT + width + 4,
                y + BAR - 2
            );
        }
    }
    svg + "\n</svg>\n"
}
