meta:
  id: monster_rancher_obj
  title: Monster Rancher OBJ archive
  file-extension: [obj, res]
  endian: le
doc: |
  Nameless files on sector boundaries, up to a sector number of zero. Many are empty. Star Trek Invasion leaves a
  spare sector after each.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Monster Rancher, Deception III, Star Trek Invasion]
  evidence: spec
  detect:
    names: ['*.OBJ', STARTREK.RES, K3_DAT.BIN]
    require: >-
      files[0].sector <= 0x100 and files[0].sector > 0
      and (files[1].sector == 0 or (first_gap >= 0 and first_gap <= 0x1000))
      and files[0].sector * 0x800 >= files.size * 8 - 4 and files[0].sector * 0x800 <= files.size * 8 + 0x1000
  members: {each: files, if: _.sector != 0, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: files, type: file, repeat: until, repeat-until: _.sector == 0}
instances:
  first_gap: {value: '(files[1].sector - files[0].sector) * 0x800 - files[0].len_body'}
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
