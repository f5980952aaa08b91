meta:
  id: bomberman_world_rc
  title: Bomberman World RC archive
  file-extension: rc
  endian: le
doc: Types and sizes up to a blank entry. The files follow on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Bomberman World]
  evidence: spec
  detect:
    require: >-
      files[0].kind <= 0x10 and files[0].kind > 0 and files[1].kind <= 0x10 and files[0].len_body > 0
      and files[0].len_body + files[1].len_body + 0x800 <= _io.size and files.all(_.kind <= 0x10)
      and files.last.len_body == 0
  members: {each: files, if: _.kind != 0, size: _.len_body, align: 0x800}
seq:
  - {id: files, type: file, repeat: until, repeat-until: _.kind == 0 or _.kind > 0x10}
types:
  file:
    seq:
      - id: kind
        type: u4
        doc: 1 is a TIM, 0Ah the left half of a wide one, 5 a VH and 6 a VB. 2, 3, 9, 0Bh and 0Ch are unknown.
      - {id: len_body, type: u4}
