meta:
  id: muppet_monster_inf
  title: Muppet Monster Adventure directory
  file-extension: inf
  endian: le
  encoding: ASCII
doc: A list of the named files in the WAD file beside it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Muppet Monster Adventure]
  evidence: spec
  companions: {wad: '*.WAD'}
  detect:
    require: >-
      _io.size % 24 == 0 and _io.size < 0x100000 and files[0].sector < 0x10000 and printable(files[0].name)
      and printable(files.last.name)
  members: {each: files, name: _.name, in: wad, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: _io.size / 24}
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
      - {id: name, type: strz, size: 16}
