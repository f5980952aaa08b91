meta:
  id: syphon_filter_2_fog
  title: Syphon Filter 2 FOG archive
  file-extension: fog
  endian: le
  encoding: ISO-8859-1
doc: |
  The first game's archive with names of 14h bytes, so that name or padding lies where that has its first sector
  number. Dummy files have a name, but no place or size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Syphon Filter 2]
  evidence: spec
  detect:
    require: reserved == 0 and name_end >= 0x100 and files[0].sector < 0x100 and printable(files[0].name)
  members: {each: files, name: _.name, if: _.is_used, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: magic, contents: [1, 0, 0, 0x80]}
  - {id: padding_sector, type: u4, doc: Where the final padding starts.}
  - {id: reserved, type: u8}
  - id: files
    type: 'file(_index == 0 ? 0 : files[_index - 1].first_sector)'
    repeat: until
    repeat-until: not _.is_used or (_.first_sector > 0 and _io.pos + 0x1c > _.first_sector * 0x800)
instances:
  name_end: {pos: 0x20, type: u4, doc: The last four bytes of the first name.}
types:
  file:
    params:
      - {id: earlier_sector, type: u4}
    seq:
      - {id: name, type: strz, size: 0x14}
      - {id: sector, type: u4}
      - {id: num_sectors, type: u4}
    instances:
      is_used: {value: sector != 0xcdcdcdcd}
      first_sector:
        value: 'earlier_sector > 0 ? earlier_sector : sector'
        doc: That of the first file so far that is no dummy. The list ends there at the latest.
