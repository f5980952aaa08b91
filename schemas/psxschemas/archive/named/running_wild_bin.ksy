meta:
  id: running_wild_bin
  title: Running Wild archive
  file-extension: bin
  endian: le
  encoding: ASCII
doc: Named files on sector boundaries, up to a nameless entry that marks their end. Those called .Z are compressed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Running Wild]
  evidence: spec
  detect:
    require: >-
      files[0].sector < 0x100 and files[0].sector > 0 and printable(files[0].name)
      and files[1].sector == files[0].sector + align(files[0].len_body, 0x800) / 0x800
      and files.size * 32 <= files[0].sector * 0x800
  members:
    each: files
    name: _.name
    if: _.name != ""
    offset: _.sector * 0x800
    size: _.len_body
    codec: {use: running_wild_z, if: _.name.upper.ends_with(".Z")}
seq:
  - {id: files, type: file, repeat: until, repeat-until: _.name == ""}
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
      - {id: name, type: strz, size: 24, doc: 'A file name, or words that each follow a colon.'}
