meta:
  id: blues_clues_txd
  title: Blue's Clues chunk file
  file-extension: txd
  endian: le
  encoding: ASCII
doc: Sound, textures and animations in chunks. The three totals at the start let the game skip to each group.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Blue''s Clues: Blue''s Big Musical']
  evidence: spec
  detect:
    magic: {is: AUDD, at: 12}
  length: 12 + len_sound + len_textures + len_stage
  members:
    each: chunks
    name: >-
      _.id == "AUDD" ? "SOUND.VH" : _.id == "VABB" ? "SOUND.VB"
      : dec(_index, 4) + "." + (_.id == "SEPD" ? "SEP" : _.id)
    offset: '_.content.is_packed ? _._offset : _._offset + _.len_chunk - size_of(_.content.body)'
    size: '_.content.is_packed ? _.len_chunk : size_of(_.content.body)'
    codec: {use: blues_clues_lz, if: _.content.is_packed, size: _.content.len_unpacked}
seq:
  - {id: len_sound, type: u4, doc: 'Of the AUDD, SEPD and VABB chunks.'}
  - {id: len_textures, type: u4, doc: Of the VRAM chunks.}
  - {id: len_stage, type: u4, doc: 'Of the STGE, ANIM and FRAM chunks.'}
  - {id: chunks, type: chunk, repeat: until, repeat-until: _io.pos >= 12 + len_sound + len_textures + len_stage}
types:
  chunk:
    seq:
      - {id: id, type: str, size: 4}
      - {id: len_chunk, type: u4}
      - {id: content, type: content(id), size: len_chunk - 8}
  content:
    params:
      - {id: id, type: str}
    seq:
      - {id: compression, type: u4}
      - id: header
        type:
          switch-on: id
          cases: {'"AUDD"': bank, '"SEPD"': sequences, '"VRAM"': texture, '"FRAM"': frame}
      - {id: len_unpacked, type: u4, if: (id == "VRAM" or id == "FRAM") and not _io.eof}
      - {id: body, size-eos: true}
    instances:
      is_packed: {value: compression == 1 and _io.size > 12}
  bank:
    seq:
      - {id: reserved, type: u4}
  sequences:
    seq:
      - {id: reserved_1, type: u2}
      - {id: num_sequences, type: u2}
      - {id: reserved_2, type: u4}
  texture:
    doc: 8-bit pixels, or in the last such chunk, palettes.
    seq:
      - {id: left, type: u2}
      - {id: top, type: u2}
      - {id: width, type: u2, doc: In 16-bit units.}
      - {id: height, type: u2}
  frame:
    seq:
      - {id: width, type: u1}
      - {id: height, type: u1}
      - {id: position, type: s2, repeat: expr, repeat-expr: 3, doc: 'Perhaps x, y and z.'}
