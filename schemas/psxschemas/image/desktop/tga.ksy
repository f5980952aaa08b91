meta:
  id: tga
  title: Targa picture
  file-extension: tga
  endian: le
doc: |
  Indexed, colour or grey, and plain or run-length coded. Alpha is used only where the file says that it has some,
  and never the top bit of 16, which games leave in either state. SnoCross stores its 16-bit pictures upside down.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Tomb Raider II, Colony Wars - Vengeance, X-Men - Mutant Academy, Tarzan, SnoCross Championship Racing]
  evidence: tool
  detect:
    require: >-
      has_palette <= 1 and kind <= 11 and kind & 4 == 0 and kind & 3 != 0 and width > 0 and height > 0
      and width <= 8192 and height <= 8192 and descriptor < 0x40 and descriptor & 15 <= 8
      and (bits == 8 or kind & 3 != 1 and (bits == 1 or bits == 15 or bits == 16 or bits == 24 or bits == 32))
      and (has_palette == 1 ? num_colors > 0 and color_bits >= 8 and color_bits <= 32 : kind & 3 != 1)
    weak: >-
      not has_footer and (kind >= 8 or _io.size < len_plain or _io.size >= len_plain + 0x800
      or _io.size != len_plain and len_plain < 0x800)
  image:
    width: width
    height: height
    decoder:
      use: tga
      if: not has_grey_palette
      opaque: >-
        kind & 3 != 3 and (kind & 3 == 1 ? color_bits : bits) < 32
        or kind & 3 == 2 and (has_extension ? alpha_kind < 3 : descriptor & 15 == 0)
    # Pillow reads no palette of greys.
    bits: 8
    pixels: 'has_grey_palette ? _io.part(18 + len_description + len_palette) : _io'
    palette: _io.part(18 + len_description, len_palette)
    palette-format: grey
    flip: "has_grey_palette ? descriptor & 0x20 == 0 : bits == 16 and container() == 'snocross_toc'"
seq:
  - {id: len_description, type: u1}
  - {id: has_palette, type: u1}
  - {id: kind, type: u1, doc: '1: indexed. 2: colour. 3: grey. 8 more if it is run-length coded.'}
  - {id: first_color, type: u2}
  - {id: num_colors, type: u2}
  - {id: color_bits, type: u1}
  - {id: left, type: u2}
  - {id: bottom, type: u2}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: bits, type: u1}
  - {id: descriptor, type: u1, doc: 'Bits 0-3: the bits of alpha. Bit 4: right to left. Bit 5: the top row is first.'}
  - {id: description, size: len_description}
  - {id: palette, size: len_palette}
  - {id: pixels, size-eos: true}
instances:
  len_palette: {value: has_palette * num_colors * ((color_bits + 7) / 8)}
  len_plain: {value: 18 + len_description + len_palette + (width * bits + 7) / 8 * height}
  has_grey_palette: {value: kind == 1 and color_bits == 8}
  footer: {pos: _io.size - 26, type: footer, if: _io.size >= 44}
  has_footer: {value: '_io.size >= 44 and footer.signature == [84, 82, 85, 69, 86, 73, 83, 73, 79, 78]'}
  has_extension: {value: has_footer and footer.ofs_extension != 0 and footer.ofs_extension + 495 <= _io.size}
  alpha_kind: {pos: footer.ofs_extension + 494, type: u1, if: has_extension, doc: 3 and 4 are true alpha.}
types:
  footer:
    seq:
      - {id: ofs_extension, type: u4}
      - {id: ofs_developer_area, type: u4}
      - {id: signature, size: 10, doc: TRUEVISION}
      - {id: signature_end, size: 8, doc: '`-XFILE.` and a zero.'}
