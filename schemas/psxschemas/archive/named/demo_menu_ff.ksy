meta:
  id: demo_menu_ff
  title: PlayStation demo disc menu archive
  file-extension: ff
  endian: le
  encoding: ASCII
doc: The pictures, text and sound of a demo disc's menu, as named runs of sectors. Zeros pad the file to 2 or 3 MB.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Official PlayStation Magazine demo discs, PlayStation Underground, Interactive CD Sampler Disc]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].sector == align(4 + num_files * 0x28, 0x800) / 0x800
      and printable(files[0].name)
  members: {each: files, name: _.name, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x20}
      - {id: num_sectors, type: u4}
      - {id: sector, type: u4}
