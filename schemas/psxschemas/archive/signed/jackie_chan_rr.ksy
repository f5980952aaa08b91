meta:
  id: jackie_chan_rr
  title: Jackie Chan Stuntmaster RR archive
  file-extension: rr
  endian: le
doc: Nameless files on sector boundaries. Unused entries have the size zero.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Jackie Chan Stuntmaster, NBA Basketball 2000]
  evidence: spec
  detect:
    require: >-
      version < 0x10 and len_header % 8 == 0 and len_header >= 16 and len_header < 0x100000
      and files[0].ofs_body % 0x800 == 0 and files[0].reserved == 0
  members: {each: files, if: _.len_body != 0, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: PX}
  - {id: version, type: u2, doc: 1 or 3. Its meaning is a guess.}
  - {id: len_header, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: len_header / 8 - 1}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: reserved, type: u1}
      - {id: len_body, type: b24le}
