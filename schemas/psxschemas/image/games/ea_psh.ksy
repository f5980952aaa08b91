meta:
  id: ea_psh
  title: Electronic Arts SHPP textures
  file-extension: psh
  endian: le
  bit-endian: le
  encoding: ASCII
doc: |
  Named pictures, each a chain of chunks: the bitmap, which may be packed with RefPack, and then its palette and
  notes. The levels of a mipmap share a name.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [FIFA - Road to World Cup 98, NCAA March Madness 2000, Need for Speed III, ReBoot, Sled Storm, WCW Mayhem]
  evidence: spec
  detect: {require: num_entries < 0x10000}
  checks:
    that: entries.all(_.ofs_chunks >= _io.size or _.chunks[0].is_bitmap or _.chunks[0].is_palette)
    else: some entries are of a kind that the console does not use, and are left out
  image:
    each: entries
    if: _.chunks[0].is_bitmap
    name: _.name
    width: _.chunks[0].bitmap.width
    height: _.chunks[0].bitmap.height
    bits: _.chunks[0].bitmap.bits
    stride: _.chunks[0].bitmap.stride
    pixels: _.chunks[0].bitmap.data
    codec: {use: ea_refpack, if: '_.chunks[0].kind >= 0x80'}
    palette: '_.chunks.any(_.is_palette) ? _.chunks.where(_.is_palette).first.palette.colors : _io.part(0, 0)'
    colors: '_.chunks.any(_.is_palette) ? _.chunks.where(_.is_palette).first.palette.width : 0'
seq:
  - {id: signature, contents: SHPP}
  - {id: len_file, type: u4, doc: 12 too small in some of FIFA's files.}
  - {id: num_entries, type: u4}
  - {id: directory_id, type: str, size: 4, doc: GIMX}
  - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries, doc: Not always in the order of their data.}
types:
  entry:
    seq:
      - {id: name, type: strz, size: 4}
      - {id: ofs_chunks, type: u4}
    instances:
      chunks: {pos: ofs_chunks, type: chunk, repeat: until, repeat-until: _.len_chunk == 0}
  chunk:
    seq:
      - id: kind
        type: u1
        doc: '40h to 42h: 4, 8 or 16 bits, and 80h more if packed. 23h: palette. 6Fh: comment. 6Bh, 7Ch: unknown.'
      - {id: len_chunk, type: b24, doc: 0 for the last.}
      - {id: bitmap, type: bitmap, size: len_body, if: is_bitmap}
      - {id: palette, type: palette, size: len_body, if: is_palette}
      - {id: comment, type: strz, size: len_body, encoding: ISO-8859-1, if: kind == 0x6f}
      - {id: unknown, size: len_chunk - 4, if: len_chunk != 0 and not (is_bitmap or is_palette or kind == 0x6f)}
    instances:
      is_bitmap: {value: kind & 0x7f >= 0x40 and kind & 0x7f <= 0x42}
      is_palette: {value: kind == 0x23}
      len_body:
        value: 'len_chunk != 0 ? len_chunk - 4 : kind == 0x6f and len_rest > 0x100 ? 0x100 : len_rest'
      len_rest: {value: _io.size - _io.pos}
  bitmap:
    seq:
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: center_x, type: u2}
      - {id: center_y, type: u2}
      - {id: position_x, type: u2, doc: The top four bits may be flags.}
      - {id: position_y, type: u2}
      - {id: data, size: '_parent.kind < 0x80 and stride * height < _io.size - 12 ? stride * height : _io.size - 12'}
    instances:
      bits: {value: 4 << (_parent.kind & 3)}
      stride: {value: (width * bits + 15) / 16 * 2}
  palette:
    seq:
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: unknown, type: u2, repeat: expr, repeat-expr: 4, doc: 'Usually the width, 0, 0 and F0h.'}
      - {id: colors, size: width * height * 2}
