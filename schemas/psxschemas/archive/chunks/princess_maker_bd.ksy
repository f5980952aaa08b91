meta:
  id: princess_maker_bd
  title: Princess Maker chunk file
  file-extension: [bd, dt0, pcc, sd0]
  imports: [../shared/peek]
  endian: le
  bit-endian: le
doc: |
  Typed chunks. The PM files hold several runs of them, each padded with zeros to 20000h, 28000h or 42000h bytes,
  and each run is a folder.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Princess Maker: Yumemiru Yousei']
  evidence: spec
  detect:
    require: >-
      folders[0].chunks[0].mark == 0x800000 and folders[0].chunks[0].kind != kind::none
      and folders[0].chunks[0].len_body + 8 <= _io.size and folders.all(_.chunks.all(_.mark == 0x800000))
    names: ['*.BD', 'PM.*']
  members:
    each: folders
    folder: 'folders.size > 1 ? dec(_index, 4) : ""'
    members:
      each: _.chunks
      name: >-
        _.kind == kind::seq ? dec(_index, 4) + ".SEQ" : _.kind == kind::vh ? dec(_index, 4) + ".VH"
        : _.kind == kind::vb ? dec(max(_index - 1, 0), 4) + ".VB" : ""
      body: _.body
seq:
  - {id: folders, type: folder, repeat: eos}
types:
  folder:
    seq:
      - {id: chunks, type: chunk, repeat: until, repeat-until: _.next.word == 0}
      - {id: padding, type: blank, repeat: until, repeat-until: _io.eof or _.next.word != 0, if: not _io.eof}
  blank:
    doc: Every folder size is a multiple of 2000h.
    seq:
      - id: zeros
        size: '_io.size - _io.pos < 0x2000 - _io.pos % 0x2000 ? _io.size - _io.pos : 0x2000 - _io.pos % 0x2000'
      - {id: next, type: peek(_io.pos)}
  chunk:
    seq:
      - {id: kind, type: u1, enum: kind}
      - {id: mark, type: b24, doc: Always 800000h.}
      - {id: len_body, type: u4}
      - {id: reserved, size: 8, if: is_sound}
      - {id: body, size: 'is_sound ? len_body - 8 : len_body'}
      - {id: next, type: peek(_io.pos)}
    instances:
      is_sound: {value: 'kind == kind::seq or kind == kind::vh or kind == kind::vb'}
enums:
  kind:
    0x00: none
    0x04: {id: bitmap_8, doc: 'Starts with x, y, width and height, of 16 bits each.'}
    0x05: {id: array_32, doc: 'Starts with a 16-bit width and height, and 4 zeros.'}
    0x06: {id: palette, doc: Starts with a 16-bit x and width.}
    0x07: {id: array_8, doc: 'Starts with a 16-bit x and y, an 8-bit width and height, and 2 zeros.'}
    0x10: {id: bitmap_16, doc: 'Starts with width, height, x and y, of 16 bits each.'}
    0x12: empty
    0x14: {id: bitmap_4, doc: Starts like `bitmap_8`.}
    0x16: {id: bitmap_array_4, doc: 'Starts like `array_8`, with half the count and 3Fh in place of the zeros.'}
    0x1c: {id: bitmap_1, doc: Starts like `bitmap_8`.}
    0x20: seq
    0x21: vh
    0x22: vb
