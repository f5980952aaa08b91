meta:
  id: sheep_raider_sdw
  title: Sheep Raider SDW archive
  file-extension: sdw
  endian: le
  encoding: ASCII
doc: Named files on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Sheep Raider]
  evidence: spec
  detect:
    require: >-
      version == 0x301 and reserved == 0 and num_files > 0 and num_files < 0x10000
      and files[0].ofs_body == align(12 + num_files * 24, 0x800)
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: version, type: u4, doc: Always 301h. Its meaning is a guess.}
  - {id: reserved, type: u4}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: unknown, type: u1, doc: Always 1.}
      - {id: name, type: strz, size: 15}
