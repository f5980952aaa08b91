meta:
  id: tim_series
  title: Several TIMs in one file
  file-extension: tim
  endian: le
  imports: [shared/inner_tim]
doc: TIMs end to end, with no table. Sony's samples load them so, and Bugs Bunny puts a tiny TIM before the real one.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Bugs Bunny - Lost in Time, The Grinch]
  evidence: real
  detect:
    magic: [0x10, 0, 0, 0]
    require: >-
      first_flags & 7 <= 5 and ofs_second + 20 <= _io.size and entries.size > 1
      and entries.all(_.tim.flags & 7 <= 5 and _.tim.pixels.left < 1024 and _.tim.pixels.len_block >= 12)
    refines: [tim, headerless_archive]
  length: entries.last._offset + entries.last.tim.len_tim
  members: {each: entries, offset: _._offset, size: _.tim.len_tim, format: tim}
seq:
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_last}
instances:
  first_flags: {pos: 4, type: u4}
  len_first_block: {pos: 8, type: u4}
  len_second_block: {pos: 8 + len_first_block, type: u4}
  ofs_second:
    value: '8 + len_first_block + (first_flags & 8 != 0 ? len_second_block : 0)'
    doc: Where the second TIM starts, by the lengths that the first states.
types:
  entry:
    seq:
      - {id: tim, type: inner_tim}
      - id: padding
        size: 2
        if: tim.len_tim % 4 != 0 and tim.pixels.len_block % 4 == 0 and _io.size - _io.pos >= 2
    instances:
      next_word: {pos: _io.pos, type: u4, if: _io.size - _io.pos >= 20}
      is_last: {value: _io.size - _io.pos < 20 or next_word != 0x10}
