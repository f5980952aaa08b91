meta:
  id: cdz
  title: pSX compressed image
  file-extension: cdz
  endian: le
  encoding: ASCII
doc: |
  A sheet and its image, or an image alone, each in zlib blocks of 64 KiB. The first two versions have no chunk
  ids: a cue sheet comes first. In the unreleased one the chunks also lack the ZLIB mark.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect: {require: version <= 1}
  disc:
    data: packed_blocks("zlib", 0x10000, image.body.blocks.map(_.ofs_data), image.body.blocks.map(_.len_data))
    sheet:
      if: has_sheet
      text: packed_blocks("zlib", 0x10000, first.body.blocks.map(_.ofs_data), first.body.blocks.map(_.len_data))
      format: 'version == 0 or first.id == "CUE" ? "cue" : first.id == "CCD" ? "ccd" : "mds"'
    sector-size: sector_size
seq:
  - {id: signature, contents: CDZ}
  - {id: version, type: u1, doc: 0 without chunk ids and 1 with them.}
  - {id: first, type: chunk}
  - {id: second, type: chunk, if: has_sheet}
  - {id: directory, size-eos: true, doc: 'The blocks'' offsets again, which reading does not need.'}
instances:
  has_sheet: {value: version == 0 or first.id != "BIN"}
  image: {value: 'has_sheet ? second : first'}
  sector_size: {value: 2448, if: version == 1 and image.has_subchannel != 0}
types:
  chunk:
    seq:
      - {id: id, type: str, size: 3, if: _root.version == 1}
      - {id: has_subchannel, type: u1, if: _root.version == 1}
      - {id: len_body, type: u8, if: _root.version == 1}
      - {id: body, type: body}
  body:
    seq:
      - {id: mark, type: u4, doc: 'ZLIB, or in the unreleased version the unpacked size.'}
      - {id: len_unpacked, type: u8, if: mark == 0x42494c5a}
      - {id: num_blocks, type: u4}
      - {id: blocks, type: block(_io.pos + 8), repeat: expr, repeat-expr: num_blocks}
  block:
    params:
      - {id: ofs_data, type: u8}
    seq:
      - {id: len_data, type: u4}
      - {id: len_unpacked, type: u4}
      - {id: data, size: len_data}
