meta:
  id: one_vck
  title: One texture set
  file-extension: vck
  endian: le
doc: Textures that are packed into slots of video memory, each 32 units wide and 64 high. They can share palettes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [One]
  evidence: spec
  detect: {require: num_entries > 0 and num_slots <= num_entries}
  image:
    each: textures
    if: not _.entry.is_blank
    width: _.entry.width
    height: _.entry.height
    bits: _.entry.bits
    stride: _.entry.stride
    pixels: _.pixels
    palette: '_.entry.palette_id <= _index ? textures[_.entry.palette_id].palette : _.palette'
seq:
  - {id: num_entries, type: u2}
  - {id: num_slots, type: u2}
  - {id: signature, contents: BLK0}
  - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries}
  - {id: textures, type: texture(_index), repeat: expr, repeat-expr: num_entries}
types:
  entry:
    seq:
      - {id: left, type: u2, doc: 'Its place in the slot, in 16-bit units. Bit 15 marks a blank area with no data.'}
      - {id: top, type: u2}
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: slot, type: u2}
      - {id: unknown, type: u2}
      - {id: depth, type: u2, doc: '0 to 2: 4, 8 or 16 bits.'}
      - {id: palette_id, type: u2, doc: 'The texture that has its palette: this one, an earlier one, or FFFFh.'}
    instances:
      is_blank: {value: left >= 0x8000}
      bits: {value: 4 << (depth & 3)}
      stride: {value: (width * bits + 15) / 16 * 2}
  texture:
    params:
      - {id: index, type: s4}
    seq:
      - {id: pixels, size: 'entry.is_blank ? 0 : entry.stride * entry.height'}
      - {id: palette, size: 'entry.is_blank or entry.depth > 1 or entry.palette_id != index ? 0 : 2 << entry.bits'}
    instances:
      entry: {value: '_root.entries[index]'}
