meta:
  id: pandemonium_pkg
  title: PKG offset and size table
  file-extension: pkg
  imports: [../shared/peek]
  endian: le
doc: |
  Offsets and sizes with no count, followed by some text. An entry is a folder if the next has the offset zero; its
  children count from its start, and go on until they fill it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Pandemonium II, Herc's Adventures, The Unholy War, '102 Dalmatians']
  evidence: spec
  detect:
    require: >-
      (entries[0].ofs_body == 0xffffffff and entries[0].len_body == 0xffffffff
      or entries[0].ofs_body >= 8 and entries[0].ofs_body % 8 == 0 and entries[0].ofs_body <= 0x20000
      and entries[0].ofs_body + entries[0].len_body <= _io.size and entries[0].len_body > 0
      and (second_offset == 0 and second_size > 0 or second_offset == 0xffffffff
      or second_offset == entries[0].ofs_body + entries[0].len_body and second_size == 0
      or second_offset == align(entries[0].ofs_body + entries[0].len_body, 0x800)
      or second_offset == align(entries[0].ofs_body + entries[0].len_body, 4)))
      and first_offset >= leading.size * 8 and first_offset % 8 == 0 and first_offset <= 0x20000
      and first_offset < _io.size and entries.size >= leading.size
      and entries.all(_.is_unused or _.ofs_body >= _.reached and (_.ofs_body % 4 == 0 or _.len_body == 0))
      and entries.all(not _.is_folder or align(_.children.last.end, 4) == align(_.len_body, 4))
    weak: entries.count(not _.is_unused) < 2 and not entries.any(_.is_folder)
  members:
    each: entries
    if: not _.is_unused
    offset: _.base + _.ofs_body
    size: _.len_body
    children: {if: _.is_folder, each: _.children}
seq:
  - id: entries
    type: 'entry(0, _index == 0 ? 0 : entries[_index - 1].end)'
    repeat: until
    repeat-until: >-
      _io.pos + 8 > first_offset or _.end > _io.size
      or _.after.word != 0xffffffff and (_.after.word < _.end or _.after.word > _io.size)
instances:
  leading:
    pos: 0
    type: pair
    repeat: until
    repeat-until: _.ofs_body != 0xffffffff or _index == 0xff or _io.size - _io.pos < 8
    doc: The entries up to the first that is in use.
  first_offset: {value: leading.last.ofs_body}
  second_offset: {pos: 8, type: u4}
  second_size: {pos: 12, type: u4}
types:
  pair:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
  entry:
    params:
      - {id: base, type: s8}
      - {id: reached, type: s8, doc: Where the members before it end.}
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: next_offset, type: peek(_io.pos)}
      - {id: next_size, type: peek(_io.pos + 4)}
      - id: children
        type: entry(base + ofs_body, 0)
        repeat: until
        repeat-until: _.end + 3 >= len_body or _io.pos + 8 > _root.first_offset
        if: is_folder
      - {id: after, type: peek(_io.pos)}
    instances:
      is_unused: {value: ofs_body == 0xffffffff}
      is_folder:
        value: >-
          not is_unused and next_offset.word == 0 and next_size.word > 0 and next_size.word <= len_body
          and next_offset.ofs_stored < _root.first_offset
      end: {value: 'is_unused ? reached : ofs_body + len_body'}
