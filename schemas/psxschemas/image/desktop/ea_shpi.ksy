meta:
  id: ea_shpi
  title: Electronic Arts SHPI textures
  file-extension: fsh
  endian: le
  bit-endian: le
  encoding: ASCII
doc: The PC's counterpart of `ea_psh`. Only 8-bit pictures with one palette for the whole file are read.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [The Need for Speed]
  evidence: real
  detect: {require: num_entries < 0x10000}
  checks:
    that: entries.all(_.shape.kind == 0x7b or _.shape.kind == 0x22)
    else: some entries are of a kind that is not supported, and are left out
  image:
    each: entries
    if: _.shape.kind == 0x7b
    name: _.name
    width: _.shape.width
    height: _.shape.height
    bits: 8
    pixels: _io.part(_.ofs_shape + 16, _.shape.width * _.shape.height)
    palette: >-
      entries.any(_.shape.kind == 0x22) ? _io.part(entries.where(_.shape.kind == 0x22).first.ofs_shape + 16, 0x300)
      : _io.part(0, 0)
    palette-format: rgb6
seq:
  - {id: signature, contents: SHPI}
  - {id: len_file, type: u4}
  - {id: num_entries, type: u4}
  - {id: directory_id, type: str, size: 4}
  - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries}
types:
  entry:
    seq:
      - {id: name, type: strz, size: 4}
      - {id: ofs_shape, type: u4}
    instances:
      shape: {pos: ofs_shape, type: shape}
  shape:
    doc: Its pixels or colours follow.
    seq:
      - {id: kind, type: u1, doc: '7Bh: 8-bit pixels. 22h: a palette with six bits for each channel.'}
      - {id: len_chunk, type: b24}
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: center, type: u2, repeat: expr, repeat-expr: 2}
      - {id: position, type: u2, repeat: expr, repeat-expr: 2}
