meta:
  id: alone_in_the_dark_dseq
  title: Alone in the Dark sequence
  endian: le
  encoding: ISO-8859-1
doc: One song of a MIDB chunk. Its events are not described.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Alone in the Dark: The New Nightmare']
  evidence: spec
  detect:
    require: len_body >= 4
  length: 12 + len_body
seq:
  - {id: len_body, type: u4, doc: From the signature on. It may be odd.}
  - {id: name, type: strz, size: 8}
  - {id: signature, contents: DSEQ}
  - {id: score, size: len_body - 4}
