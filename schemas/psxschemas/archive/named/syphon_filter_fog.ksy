meta:
  id: syphon_filter_fog
  title: Syphon Filter FOG archive
  file-extension: fog
  endian: le
  encoding: ISO-8859-1
doc: |
  Named runs of sectors, up to the CDh bytes that fill the header. After the last member come a sector of text and
  more CDh bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Syphon Filter]
  evidence: spec
  detect:
    require: reserved == 0 and files[0].sector < 0x100 and files[0].num_sectors < 0x100000 and printable(files[0].name)
  members: {each: files, name: _.name, if: _.is_used, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: magic, contents: [1, 0, 0, 0x80]}
  - {id: padding_sector, type: u4, doc: Where the final padding starts.}
  - {id: reserved, type: u8}
  - {id: files, type: file, repeat: until, repeat-until: not _.is_used or _io.pos + 0x18 > first_sector * 0x800}
instances:
  first_sector: {pos: 0x20, type: u4}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x10}
      - {id: sector, type: u4}
      - {id: num_sectors, type: u4}
    instances:
      is_used: {value: sector != 0xcdcdcdcd}
