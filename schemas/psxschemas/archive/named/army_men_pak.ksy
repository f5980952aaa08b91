meta:
  id: army_men_pak
  title: Army Men Air Attack PAK archive
  file-extension: pak
  endian: le
  encoding: ASCII
doc: Names and sizes. The files follow one another from 4000h.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Army Men Air Attack]
  evidence: spec
  detect:
    require: >-
      num_files <= 315 and num_files > 0 and files[0].len_body == files[0].len_again and files[0].len_body % 0x800 == 0
      and files[0].kind > 0 and printable(files[0].name)
  members: {each: files, name: _.name, size: _.len_body, start: 0x4000}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: len_body, type: u4, doc: A multiple of 800h.}
      - {id: len_again, type: u4, doc: Always the same size.}
      - {id: reserved, type: u4}
      - id: kind
        type: u4
        doc: >-
          7 to 9 are TIM, 0Ah SFX, 0Eh MBL, 10h ATR, 11h RLC, 13h AST, 15h SCD, 16h and 17h TXT, 18h BIN, 1Ah the rest.
      - {id: subkind, type: u4, doc: 1 for the pictures of the head-up display.}
      - {id: reserved_2, size: 16}
