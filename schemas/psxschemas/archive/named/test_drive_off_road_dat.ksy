meta:
  id: test_drive_off_road_dat
  title: Test Drive Off-Road 3 archive
  file-extension: dat
  endian: le
  encoding: ASCII
doc: |
  Paths up to a blank entry. The header's size is not stored: it ends with the last sector that its zero padding
  fills. Many members are RNC files.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Test Drive Off-Road 3]
  evidence: spec
  detect:
    require: >-
      files[0].sector == 0 and files[0].len_body > 0 and printable(files[0].name)
      and (files[1].name == "" or files[1].sector == align(files[0].len_body, 0x800) / 0x800) and len_header >= 0x800
  members: {each: files, name: _.name, if: _.name != "", offset: len_header + _.sector * 0x800, size: _.len_body}
seq:
  - {id: files, type: file, repeat: until, repeat-until: _.name == ""}
  - id: padding
    type: u8
    repeat: until
    repeat-until: _ != 0 or _io.size - _io.pos < 8
    doc: Ends with the first word that is not zero.
instances:
  len_header: {value: (files.size * 0x20 + padding.size * 8 - 8) / 0x800 * 0x800}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x18}
      - {id: len_body, type: u4}
      - {id: sector, type: u4, doc: From the end of the header.}
