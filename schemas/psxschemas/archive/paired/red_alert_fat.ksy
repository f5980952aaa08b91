meta:
  id: red_alert_fat
  title: Command & Conquer Red Alert directory
  file-extension: fat
  endian: le
  encoding: ASCII
doc: |
  Lists the named files in DATA.MIX, and then the streams in DATA.XA, which it measures in raw sectors of 930h bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Command & Conquer Red Alert]
  evidence: spec
  companions: {mix: DATA.MIX, xa: DATA.XA}
  detect:
    require: >-
      _io.size == 8 + (num_files + num_streams) * 0x1c and num_files > 0 and files[0].location == 0
      and printable(files[0].name)
    names: ['*.FAT', '????????.FAT']
  members:
    - {each: files, name: _.name, in: mix, offset: _.sector * 0x800, size: _.len_body}
    - each: streams
      name: _.name
      in: xa
      offset: '_.sector * (on_disc() ? 0x800 : 0x930)'
      size: 'on_disc() ? align(_.len_body, 0x930) / 0x930 * 0x800 : _.len_body'
seq:
  - {id: num_files, type: u4}
  - {id: num_streams, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: streams, type: file, repeat: expr, repeat-expr: num_streams}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
      - {id: location, type: u4, doc: '0 for DATA.MIX, 1 for DATA.XA.'}
