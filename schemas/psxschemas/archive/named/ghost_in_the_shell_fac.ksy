meta:
  id: ghost_in_the_shell_fac
  title: Ghost in the Shell FAC archive
  file-extension: fac
  endian: le
  encoding: ASCII
doc: Named files up to a blank entry. Each name has a length and a checksum.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ghost in the Shell]
  evidence: spec
  detect:
    require: >-
      files[0].len_name <= 12 and files[0].len_name > 0 and files[0].ofs_body % 24 == 0 and files[0].ofs_body >= 48
      and printable(files[0].name) and files[0].name.length == files[0].len_name
  checks:
    - that: files.all(checksum("sum8", _io.part(_._offset + 1, 13)) == _.name_sum)
      else: a name does not match its checksum
  members: {each: files, name: _.name, if: _.len_name != 0, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: len_table / 24}
instances:
  len_table: {pos: 20, type: u4, doc: The first offset.}
types:
  file:
    seq:
      - {id: name_sum, type: u1, doc: The sum of the next 13 bytes.}
      - {id: len_name, type: u1}
      - {id: name, type: strz, size: 12}
      - {id: attributes, type: u2, doc: Always 2000h. Its meaning is unknown.}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4, doc: A multiple of 4.}
