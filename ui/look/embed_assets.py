"""Writes the source behind look/assets.hpp: embed_assets.py OUT.cpp REGULAR STRONG ICONS EXAMPLE..."""

import io
import logging
import re
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

LATIN = [(0x20, 0x7E), (0xA0, 0x17F), (0x18F, 0x18F), (0x1A0, 0x1B0), (0x218, 0x21B), (0x259, 0x259), (0x1EA0, 0x1EF9)]
GREEK = [(0x384, 0x3CE)]
CYRILLIC = [(0x400, 0x45F), (0x490, 0x4BB), (0x4D8, 0x4E9)]
SIGNS = "–—‘’‚“”„•…′€←↑→↓↔⇒−∑√∞≈≠≤≥⌘✓✗□№⁰⁴⁵⁶⁷⁸⁹⁺⁻ʳ₀₁₂₃₄₅₆₇₈₉\u2009\u202f"


def cut_down(path: str, characters: set[int]) -> tuple[bytes, set[int]]:
    """A font with only these characters, and those of them that it has."""
    font = TTFont(path, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, desubroutinize=True))
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)
    out = io.BytesIO()
    font.save(out)
    return out.getvalue(), set(font.getBestCmap())


def view(data: bytes) -> str:
    return '{"' + "".join(f"\\{byte:o}" for byte in data) + f'", {len(data)}}}'


def ranges(characters: set[int]) -> str:
    return "{" + "".join(f"{code}, {code}, " for code in sorted(characters)) + "0}"


def main(out: str, regular: str, strong: str, icons: str, *examples: str) -> None:
    logging.disable(logging.WARNING)
    text = {code for low, high in LATIN + GREEK + CYRILLIC for code in range(low, high + 1)} | set(map(ord, SIGNS))
    header = Path(__file__).with_name("icons.hpp").read_text(encoding="utf-8")
    regular_font, text = cut_down(regular, text)
    icon_font, symbols = cut_down(icons, {int(code, 16) for code in re.findall(r"\\u(\w{4})", header)})
    files = ",\n".join(f'{{"{Path(path).name}", {view(Path(path).read_bytes())}}}' for path in examples)
    source = f"""#include "look/assets.hpp"
namespace arcwalk::ui::assets {{
const std::string_view kRegularFont{view(regular_font)};
const std::string_view kStrongFont{view(cut_down(strong, text)[0])};
const std::string_view kIconFont{view(icon_font)};
const unsigned short kTextRanges[] = {ranges(text)};
const unsigned short kIconRanges[] = {ranges(symbols)};
static const Example kFiles[] = {{{files}}};
const std::span<const Example> kExamples = kFiles;
}}
"""
    Path(out).write_text(source, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
