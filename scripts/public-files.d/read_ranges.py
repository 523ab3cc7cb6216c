"""Prints what print_ranges.rs should, from a reading that shares no code with fks."""

import ipaddress
import sys


def rows(path, delimiter):
    with open(path, encoding="utf-8") as file:
        lines = [line.split("#")[0] for line in file]
    return [[cell.strip() for cell in line.split(delimiter)] for line in lines if line.strip()]


def show(name, ranges):
    joined = []
    for first, last, value in sorted(ranges):
        if joined and joined[-1][1:] == [first - 1, value]:
            first = joined.pop()[0]
        joined.append([first, last, value])
    for each in joined:
        print(name, *each, sep="\t")


def show_characters(name, values):
    show(name, [(code, code, value) for code, value in values.items() if code >> 11 != 0x1B])


for name, file in [
    ("AGES", "DerivedAge.txt"),
    ("BIDI", "extracted/DerivedBidiClass.txt"),
    ("BLOCKS", "Blocks.txt"),
    ("EMOJI", "emoji/emoji-data.txt"),
    ("EXTENSIONS", "ScriptExtensions.txt"),
    ("SCRIPTS", "Scripts.txt"),
    ("XID", "DerivedCoreProperties.txt"),
]:
    values = {}
    for codes, value, *_ in rows(f"/usr/share/unicode/{file}", ";"):
        ends = [int(end, 16) for end in codes.split("..")]
        if name != "XID" or value == "XID_Continue":
            for code in range(ends[0], ends[-1] + 1):
                values[code] = f"{values[code]} {value}" if code in values else value
    show_characters(name, values)

values, previous = {}, None
for code, title, category, combining, *_ in rows("/usr/share/unicode/UnicodeData.txt", ";"):
    last = int(code, 16)
    first = previous if title.endswith("Last>") else last
    values.update(dict.fromkeys(range(first, last + 1), f"{category} {combining}"))
    previous = last
show_characters("CATEGORIES", values)

for name, file, parse in [("IPV4", "geoip", int), ("IPV6", "geoip6", ipaddress.IPv6Address)]:
    listed = rows(f"{sys.argv[1]}/{file}", ",")
    show(name, [(int(parse(first)), int(parse(last)), place) for first, last, place in listed])
