meta:
  id: gekido_cd
  title: Gekido CD archive
  file-extension: cd
  endian: le
  encoding: ISO-8859-1
doc: 'Paths with checksums. The list has neither count nor end mark: noise follows it, up to the first file at 4000h.'
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Gekido]
  evidence: spec
  detect:
    require: ofs_data == 0x4000 and files[0].name.starts_with("\\")
  members:
    each: files
    if: _.is_used
    name: _.name.before(";")
    offset: _.ofs_body
    size: _.len_body
    checksum: {use: sum32, equals: _.byte_sum}
seq:
  - {id: files, type: file, repeat: until, repeat-until: not _.is_used or _io.pos + 0x28 > ofs_data}
  - {id: noise, size: ofs_data - _io.pos}
instances:
  ofs_data: {pos: 0x20, type: u4, doc: The first offset.}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x1c, doc: 'A path from a leading backslash, ending in ";0".'}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
      - {id: byte_sum, type: u4}
    instances:
      is_used:
        value: >-
          name.length > 0 and name.substring(0, 1) == "\\"
          and (has_version or (ofs_body >= 0x4000 and ofs_body < 0x30000000 and len_body < 0x4000000))
        doc: The noise may start with a backslash too.
      has_version: {value: 'name.length > 2 and name.substring(name.length - 2, name.length) == ";0"'}
