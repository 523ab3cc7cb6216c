//! Puts a run's figures into docs/performance.md.
//!
//! The page chooses what it shows. In its tables whose first columns are "measured" and "reference",
//! a row gets the figures of the finding with those two names, backquotes aside. It may leave out
//! any of their columns.

use super::finding::NAMES;
use super::{Finding, Table};
use crate::project::{repository, run, write};
use std::process::Command;

const PAGE: &str = "docs/performance.md";
/// How the line starts that names the compiler and the processor.
const MACHINE: &str = "Measured with ";

pub fn record(findings: &[Finding]) {
    let path = repository().join(PAGE);
    let page = std::fs::read_to_string(&path).expect("the page is in the repository");
    let lines: Vec<&str> = page.lines().collect();
    let (mut text, mut kept) = (String::new(), Vec::new());
    for block in lines.chunk_by(|one, next| one.starts_with('|') && next.starts_with('|')) {
        text += &match block {
            [heading, _rule, rows @ ..] if cells(heading).starts_with(&NAMES) => {
                let mut table = Table::new(cells(heading));
                for row in rows.iter().map(|row| cells(row)) {
                    table.row(renewed(&cells(heading), &row, findings).unwrap_or_else(|| {
                        kept.push(row[..NAMES.len()].join(" against "));
                        row.into_iter().map(str::to_owned).collect()
                    }));
                }
                table.to_string()
            }
            [line] if line.starts_with(MACHINE) => format!("{MACHINE}{}.\n", machine()),
            _ => block.join("\n") + "\n",
        };
    }
    write(&path, &text);
    eprintln!("recorded in {PAGE}; {} rows were not measured, and stay as they were", kept.len());
    kept.iter().for_each(|row| eprintln!("  {row}"));
}

pub fn record_chart(svg: &str) {
    write(&repository().join("docs/lookups.svg"), svg);
}

fn cells(row: &str) -> Vec<&str> {
    row.trim_matches('|').split('|').map(str::trim).collect()
}

fn renewed(heading: &[&str], row: &[&str], findings: &[Finding]) -> Option<Vec<String>> {
    let names = [row[0], row[1]];
    let plain = names.map(|name| name.replace('`', ""));
    let finding = findings.iter().find(|finding| finding.names == plain)?;
    let figure = |name: &&str| {
        Some(finding.figures[finding.headings.iter().position(|it| it == name)?].to_string())
    };
    let figures = heading[NAMES.len()..].iter().map(figure);
    names.map(|name| Some(name.to_owned())).into_iter().chain(figures).collect()
}

fn machine() -> String {
    let rustc = run(Command::new("rustc").arg("--version"));
    let rustc = rustc.split(" (").next().unwrap_or_default().trim();
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or("unknown model", |(_, model)| model);
    let (arch, os) = (std::env::consts::ARCH, std::env::consts::OS);
    format!("{rustc} on {cores} cores ({model}, {arch} {os})")
}
