meta:
  id: str_aconcagua
  title: Aconcagua movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: |
  Type 2 is the intro's pictures and type 3 the ending's, after 150 empty sectors and a few frames of polygons, type
  0. The pictures need the tables of `bs_wacwac`, which the game packs by an unknown method.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Aconcagua]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and (head.type | 1) == 3 and head.is_chunk and width == 320 and height == 208
      and scale < 64 and unused.all(_ == 0)
    refines: [str_cyberia, str_army_men_2, xa]
  movie:
    if: head.status == 0x0160 and head.type <= 3
    audio: xa
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: scale, type: u4, doc: The quantisation scale.}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 2}
  - {id: data, size: 0x7e0, doc: 'Huffman codes with no header, from the low bit of each byte.'}
