meta:
  id: bugs_bunny_bzz
  title: Bugs Bunny BZZ archive
  file-extension: bzz
  endian: le
doc: |
  Types and sizes in one sector that ends with a checksum. The compressed files follow on sector boundaries. The
  Grinch has one more word before the count.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Bugs Bunny Lost in Time, The Grinch]
  evidence: spec
  detect:
    require: >-
      version == 1 and words[2] < 0x10000
      and (not has_extra or (words[2] <= 169 and words[5] == align(words[4], 0x800))) and words[4] > 0 and num_files > 0
      and files.all(_.len_padded == align(_.len_body, 0x800))
  checks:
    - {that: 'checksum("signed_sum32", _io.part(0, 0x7fc)) == header_sum', else: its header does not match its checksum}
  members: {each: files, size: _.len_body, start: 0x800, align: 0x800, codec: bzz}
seq:
  - {id: version, type: u4, doc: Always 1. Its meaning is a guess.}
  - {id: extra, type: u4, if: has_extra}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  words:
    pos: 0
    type: u4
    repeat: expr
    repeat-expr: 6
    doc: The start of the header, read ahead to tell the two games apart.
  has_extra: {value: 'words[1] == 0 or words[1] > 169 or words[4] != (words[3] + 0x7ff) / 0x800 * 0x800'}
  header_sum: {pos: 0x7fc, type: u4, doc: Of the signed bytes before it.}
types:
  file:
    seq:
      - {id: kind, type: u4}
      - {id: len_body, type: u4, doc: A multiple of 4.}
      - {id: len_padded, type: u4}
