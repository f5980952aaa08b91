meta:
  id: jumpstart_dat_bitmap
  title: JumpStart Safari bitmap, palette first
  file-extension: dat
  endian: le
  imports: [../shared/jumpstart_header]
doc: |
  An 8-bit picture, from the bottom row up. It has the same header as `jumpstart_psx`, and is told from that by
  its name, by not being square, or by the STP bit in all its colours.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [JumpStart Wildlife Safari Field Trip]
  evidence: spec
  detect:
    require: header.is_sound
    weak: >-
      _name.upper.ends_with('.PSX') or not (_name.upper.ends_with('.DAT') or header.width != header.height
      or palette.all(_index % 2 == 0 or _ >= 0x80) and palette.any(_ < 0x80))
    refines: [jumpstart_psx]
  length: header.len_file
  image: {width: header.width, height: header.height, bits: 8, pixels: pixels, palette: palette, flip: true}
seq:
  - {id: header, type: jumpstart_header}
  - {id: palette, size: 0x200}
  - {id: pixels, size: header.width * header.height}
