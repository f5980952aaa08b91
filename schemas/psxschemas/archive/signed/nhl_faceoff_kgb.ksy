meta:
  id: nhl_faceoff_kgb
  title: NHL FaceOff KGB archive
  file-extension: [kgb, prm, zam]
  endian: le
  encoding: ASCII
doc: Named files, packed tightly or on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [NHL FaceOff 99, NHL FaceOff 2000]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: [KGB, 0]}
  - {id: num_files, type: u4}
  - {id: negated_count, type: s4, if: _io.size >= 12 and third_word + num_files == 0, doc: Missing in LITESHOW.KGB.}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  third_word: {pos: 8, type: s4, if: _io.size >= 12}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
