meta:
  id: jackie_chan_gcf
  title: Jackie Chan Stuntmaster GCF and LCF archive
  file-extension: [gcf, lcf]
  endian: be
  encoding: ASCII
doc: Files on sector boundaries, each with a type that serves as its extension. Big-endian.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Jackie Chan Stuntmaster]
  evidence: spec
  detect:
    require: >-
      num_files < 0x1000 and num_files > 0 and files[0].ofs_body % 0x800 == 0 and files[0].ofs_body > 0
      and files[0].len_extra <= 0x20 and files[0].kind.starts_with(".")
  members: {each: files, name: 'dec(_index, 4) + _.kind', offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: kind, type: strz, size: 4, doc: Such as .TXI or .BLK.}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
      - {id: len_extra, type: u4, doc: '0, 4 or 8.'}
      - {id: extra, size: len_extra, doc: 'A number, or the word TEXTURES.'}
