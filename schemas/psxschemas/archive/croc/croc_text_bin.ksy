meta:
  id: croc_text_bin
  title: Croc string table
  endian: le
  encoding: ISO-8859-1
doc: The credits and the names of the levels. The unknown part after each string is taken to be one byte.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  detect:
    require: >-
      len_list + 8 == _io.size and len_list > 2 and len_list < 0x10000
      and checksum("sum32", _io.part(0, _io.size - 4)) == sum
      and list.strings.count(printable(_.text)) * 2 > list.strings.size
    names: ['CREDITS*.BIN', MNAME.BIN]
seq:
  - {id: len_list, type: u4}
  - {id: list, type: string_list, size: len_list}
  - {id: sum, type: u4}
types:
  string_list:
    seq:
      - {id: kind, type: u2, if: first == 0x102, doc: Only the credits have it.}
      - {id: strings, type: string, repeat: eos}
    instances:
      first: {pos: 0, type: u2}
  string:
    seq:
      - {id: len_text, type: u1}
      - {id: text, type: strz, size: len_text}
      - {id: unknown, type: u1}
