meta:
  id: crash_wad
  title: WAD.WAD offset and size table
  file-extension: [wad, cap, mad, trm, vbs]
  imports: [../shared/peek]
  endian: le
doc: |
  Offsets and sizes with no count. Members start on a boundary of 4 or 800h bytes, and are often archives of the
  same kind. The list may be followed by garbage, so it ends with the member that reaches the end of the file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games:
    - Crash Bandicoot 3
    - Crash Team Racing
    - Spyro 2
    - Spyro 3
    - Madden NFL 98
    - N2O
    - Speed Racer
    - Gran Turismo 2
    - Jonah Lomu Rugby
    - Judge Dredd
    - 'X-Men: Mutant Academy'
  evidence: spec
  detect:
    require: >-
      files[0].ofs_body >= 8 and files[0].ofs_body % 8 == 0 and files[0].ofs_body <= 0x20000
      and files[0].ofs_body + files[0].len_body <= _io.size
      and (files[0].len_body > 0 or second.ofs_body == files[0].ofs_body)
      and (second.ofs_body == 0 or files[0].ofs_body + files[0].len_body + 0x800 > _io.size
      or second.ofs_body >= files[0].ofs_body + files[0].len_body
      and second.ofs_body <= align(files[0].ofs_body + files[0].len_body, 0x800))
      and files.all(_.is_unused or _.ofs_body >= _.reached
      and _.ofs_body <= align(max(_.reached, files[0].ofs_body), 0x800))
    weak: >-
      files.count(_.len_body > 0) < 2 or files.any(_.len_body > 0 and _.ofs_body % 4 != 0)
      or _io.size > align(files.last.end, 0x800) or files.last.may_be_folder
    parents: crash_wad
  members: {each: files, if: not _.is_unused, offset: _.ofs_body, size: _.len_body}
seq:
  - id: files
    type: 'file(_index == 0 ? 0 : files[_index - 1].end)'
    repeat: until
    repeat-until: >-
      _io.pos + 8 > files[0].ofs_body or _.end > _io.size
      or _.end + 0x800 > _io.size and (_.next.word != 0 or _.next_size.word != 0)
      and (_.next.word < _.end or _.next.word > _io.size)
instances:
  first_offset: {pos: 0, type: u4}
  second: {pos: 8, type: file(0)}
types:
  file:
    params:
      - {id: reached, type: s8, doc: Where the members before it end.}
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: next, type: peek(_io.pos)}
      - {id: next_size, type: peek(_io.pos + 4)}
    instances:
      is_unused: {value: ofs_body == 0 and len_body == 0}
      may_be_folder:
        value: >-
          next.ofs_stored < _root.first_offset and next.word == 0 and next_size.word > 0 and next_size.word <= len_body
        doc: In a PKG file, what follows would be its first child.
      end: {value: 'is_unused ? reached : ofs_body + len_body'}
