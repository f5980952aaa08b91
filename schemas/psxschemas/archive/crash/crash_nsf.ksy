meta:
  id: crash_nsf
  title: Crash Bandicoot level pages
  file-extension: nsf
  imports: [../shared/crash_name, ../shared/peek]
  endian: le
doc: |
  Pages of 64 KiB, each a texture or a few named files. The first game starts with compressed copies of some pages,
  which do not state their size. Each of those is a member, and unpacks to an NSF of one page.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Crash Bandicoot, Crash Bandicoot 2, Crash Bandicoot 3]
  evidence: spec
  detect:
    magic: {any-of: [[0x34, 0x12], [0x35, 0x12, 0, 0]]}
    require: _io.size % 0x800 == 0 and _io.size >= 0x10000 and pages[0].family <= 5 and pages.any(not _.is_packed)
    proof: pages.all(_.is_packed or _.page.is_sound)
  checks:
    - that: >-
        pages.all(_.is_packed or _.page.sum
        == checksum("sum32", _io.part(_._offset, 12)) + checksum("sum32", _io.part(_._offset + 16, 0xfff0)))
      else: the checksum of a page is not the sum of its bytes
      harmless: true
  members:
    - {each: pages, if: _.is_packed, offset: _._offset, size: _.sectors.size * 0x800, codec: crash_lz}
    - each: pages
      if: not _.is_packed
      folder: '""'
      members:
        - {if: _.family == 1, name: _.page.name.text, offset: _._offset + 0x20, size: 0xffe0}
        - {each: _.page.files, name: _.name.text, offset: _outer._offset + _.start, size: _.end - _.start}
seq:
  - {id: pages, type: stored_page, repeat: eos}
types:
  stored_page:
    seq:
      - {id: id, type: u2, valid: {any-of: [0x1234, 0x1235]}}
      - {id: family, type: u2, doc: '0 is general, 1 a texture, and 2 to 5 are sound.'}
      - {id: page, type: page(family == 1), size: 0xfffc, if: not is_packed}
      - id: sectors
        type: sector(_index)
        repeat: until
        repeat-until: _io.eof or _.next.word == 0x1235 or _.next.word & 0xfff8ffff == 0x1234
        if: is_packed
    instances:
      is_packed: {value: id == 0x1235}
  sector:
    params:
      - {id: index, type: s4}
    seq:
      - {id: body, size: 'index == 0 ? 0x7fc : 0x800'}
      - {id: next, type: peek(_io.pos)}
  page:
    params:
      - {id: is_texture, type: bool}
    seq:
      - {id: name, type: crash_name, doc: 'Of a texture. Any other page has twice its number here, plus 1.'}
      - {id: num_files, type: u4, doc: 'For a texture, its type: 5.'}
      - {id: sum, type: u4}
      - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files + 1, if: not is_texture}
      - id: files
        type: file(offsets[_index], offsets[_index + 1])
        repeat: expr
        repeat-expr: num_files
        if: not is_texture
    instances:
      is_sound: {value: 'name.is_name and (is_texture ? num_files == 5 : num_files == 0 or files[0].id == 0x0100ffff)'}
  file:
    params:
      - {id: start, type: u4}
      - {id: end, type: u4}
    instances:
      id: {pos: start - 4, type: u4}
      name: {pos: start, type: crash_name}
