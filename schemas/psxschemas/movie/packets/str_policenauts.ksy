meta:
  id: str_policenauts
  title: Policenauts movie
  file-extension: mov
  endian: le
doc: |
  Blocks that each list frames, mono SPU ADPCM and records that may be subtitles. Names are stored backwards. The
  sound's rate follows from its packets' durations.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Policenauts]
  evidence: spec
  checks:
    - {that: blocks.all(_.is_sound), else: a block of frames and sound has a damaged header}
  packets:
    pictures:
      within: blocks
      each: _.entries
      if: _.kind == "SCIPPDTS"
      data: _io.part(_outer._offset + _.ofs_data, _.len_data)
      frames: bs
      width: width
      height: height
      time: _.time
    ticks: ticks
    sound:
      within: blocks
      each: _.entries
      if: _.kind == "SDNSSDTS"
      data: _io.part(_outer._offset + _.ofs_data, _.len_data)
      position: _.time * 44100 / ticks
      rate: 44100
seq:
  - {id: signature, contents: VMNK}
  - {id: unknown, type: u4, repeat: expr, repeat-expr: 2, doc: Always 1.}
  - {id: ticks, type: u4, doc: 'Always 240, and taken to be the units of time in a second.'}
  - {id: len_block, type: u4, valid: {min: 0x800}}
  - {id: left, type: u4}
  - {id: top, type: u4}
  - {id: width, type: u4}
  - {id: height, type: u4}
  - {id: padding, size: 0x7dc}
  - {id: blocks, type: block, repeat: eos}
types:
  block:
    seq:
      - {id: unused, size: 8}
      - {id: signature, type: u4be, doc: '"KLBS".'}
      - {id: len_block, type: u4}
      - {id: num_entries, type: u4}
      - {id: num_entries_copy, type: u4}
      - {id: padding, size: 8}
      - {id: entries, type: entry, repeat: expr, repeat-expr: 'is_sound ? num_entries : 0'}
      - id: data
        size: 'len_data < _io.size - _io.pos ? len_data : _io.size - _io.pos'
    instances:
      is_sound:
        value: signature == 0x4b4c4253 and num_entries == num_entries_copy and len_block >= 0x20 + num_entries * 0x30
      len_data: {value: 'is_sound ? len_block - 0x20 - num_entries * 0x30 : _root.len_block - 0x20'}
  entry:
    seq:
      - {id: unused, size: 8}
      - id: kind
        type: str
        size: 8
        encoding: ISO-8859-1
        doc: |
          SCIPPDTS is a frame and SDNSSDTS sound. SDNSHDTS has two pitches and the size of all sound, big-endian.
          SCTELLEC and SCTEGOLD are unknown.
      - {id: time, type: u4}
      - {id: duration, type: u4}
      - {id: ofs_data, type: u4, doc: From the start of the block.}
      - {id: len_data, type: u4}
      - {id: padding, size: 16}
