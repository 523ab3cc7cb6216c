"""Prints what print.rs should, from a reading that shares no code with fks."""

import csv
import json
import sys


def show(*cells):
    print(*cells, sep="\t")


def optional(cell, convert=str):
    return f"Some({convert(cell)})" if cell else "None"


def character(digits):
    return chr(int(digits, 16))


def lines(path):
    with open(path, encoding="utf-8") as file:
        return [line.rstrip("\n") for line in file if line.strip() and not line.startswith("#")]


def iso(standard):
    with open(f"/usr/share/iso-codes/json/iso_{standard}.json", encoding="utf-8") as file:
        return json.load(file)[standard]


sys.stdout.reconfigure(encoding="utf-8")

for line in lines("/usr/share/unicode/UnicodeData.txt"):
    cells = line.split(";")
    show("CHARACTERS", int(cells[0], 16), cells[1], cells[2], optional(cells[13], character))

for country in iso("3166-1"):
    row = country["name"], optional(country.get("official_name"))
    show("COUNTRIES", country["alpha_2"], *row)
    show("BY_ALPHA_3", country["alpha_3"], *row)
    show("BY_NUMBER", int(country["numeric"]), *row)

media_types = {}
for media_type, *extensions in map(str.split, lines("/etc/mime.types")):
    for extension in extensions:
        media_types.setdefault(extension, media_type)
for entry in media_types.items():
    show("MEDIA_TYPES", *entry)

for line in lines("/usr/share/unicode/CaseFolding.txt"):
    code, status, mapping = line.split("; ")[:3]
    if status in ("C", "F"):
        show("FOLDINGS", character(code), "".join(map(character, mapping.split())))

for language in iso("639-3"):
    if "alpha_2" in language:
        show("LANGUAGES", language["alpha_2"], language["name"])

for line in lines("/etc/services"):
    name, port, *aliases = line.split("#")[0].split()
    show("SERVICES", port, name, *aliases)

for line in lines("/usr/share/zoneinfo/zone1970.tab"):
    countries, _, zone, *note = line.split("\t")
    show("ZONES", zone, countries.replace(",", "|"), optional("".join(note)))

for release in csv.DictReader(lines("/usr/share/distro-info/debian.csv")):
    version = optional(release["version"], lambda cell: f"{float(cell):g}")
    show("RELEASES", release["series"], version, optional(release["eol-lts"]))

aliases = {}
for line in lines("/usr/share/unicode/NameAliases.txt"):
    code, alias, _ = line.split(";")
    aliases.setdefault(int(code, 16), []).append(alias)
for code, names in aliases.items():
    show("ALIASES", code, *names)

for line in lines("/usr/share/unicode/PropertyValueAliases.txt"):
    name, short, long = [cell.strip() for cell in line.split("#")[0].split(";")][:3]
    show("PROPERTY_VALUES", f"{name}={short}", long)

for line in lines("/usr/share/misc/pci.ids"):
    if not line.startswith(("\t", "C ")):
        show("VENDORS", int(line[:4], 16), line[4:].strip())

for line in lines("/usr/share/hunspell/en_US.dic")[1:]:
    stem, _, flags = line.partition("/")
    show("STEMS", stem, optional(flags))

for line in lines("/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict"):
    show("SOUNDS", *line.split(maxsplit=1))
