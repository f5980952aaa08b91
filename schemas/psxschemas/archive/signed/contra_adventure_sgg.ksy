meta:
  id: contra_adventure_sgg
  title: 'C: The Contra Adventure music pack'
  file-extension: sgg
  endian: le
doc: Sequences, and the two halves of the instrument bank that they share.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['C: The Contra Adventure']
  evidence: spec
  detect:
    require: num_songs < 0x10000 and ofs_bank_header <= ofs_bank_body
  members:
    - {each: offsets, name: 'dec(_index, 4) + ".SEQ"', offset: _}
    - {name: '"BANK.VH"', offset: ofs_bank_header}
    - {name: '"BANK.VB"', offset: ofs_bank_body}
seq:
  - {id: magic, contents: SEGG}
  - {id: ofs_bank_header, type: u4}
  - {id: ofs_bank_body, type: u4}
  - {id: num_songs, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_songs}
