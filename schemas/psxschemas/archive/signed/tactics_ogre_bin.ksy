meta:
  id: tactics_ogre_bin
  title: Tactics Ogre archive
  file-extension: bin
  endian: le
doc: Offsets on sector boundaries. The last member is a line of text that says LINK-FILE END.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Tactics Ogre]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and offsets[0] == align(12 + num_files * 4, 0x800)
      and offsets.all(_ % 0x800 == 0) and offsets.is_sorted
    names: UBF*.BIN
  members: {each: offsets, offset: _}
seq:
  - {id: magic, contents: [0x88, 0, 0, 0, 0, 0, 0, 0]}
  - {id: num_files, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files}
