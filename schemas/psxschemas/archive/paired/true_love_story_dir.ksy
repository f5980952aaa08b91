meta:
  id: true_love_story_dir
  title: True Love Story directory
  file-extension: dir
  endian: le
  encoding: ISO-8859-1
doc: |
  MCD.DIR lists named runs of sectors in MCD.IMG. The second game encrypts each with a key made from its name. No flag
  says so: it is told by that game's first name or first word.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [True Love Story, True Love Story 2]
  evidence: spec
  companions: {image: '*.IMG'}
  detect:
    require: >-
      files[0].reserved == 0 and files[0].sector < 0x100 and _io.size < 0x100000 and files[0].num_sectors > 0
      and printable(files[0].name) and files.last.sector == 0xffffffff
  members:
    each: files
    if: _.sector != 0xffffffff
    name: _.name
    in: image
    offset: _.sector * 0x800
    size: _.num_sectors * 0x800
    codec:
      use: true_love_story_cipher
      if: files[0].name == "TEST.RPS" or offsets_of(image.part(0, 4), [0x8a, 0x4c, 0x4d, 7], 0x800).size > 0
      size: _.num_sectors * 0x800
      with: {name: _.name}
seq:
  - {id: files, type: file, repeat: until, repeat-until: _.sector == 0xffffffff, doc: The last is all FFh.}
types:
  file:
    seq:
      - {id: name, type: strz, size: 8, doc: 'Cut to 8 characters, as in FOREST.T.'}
      - {id: reserved, type: u2}
      - {id: num_sectors, type: u2}
      - {id: sector, type: u4}
