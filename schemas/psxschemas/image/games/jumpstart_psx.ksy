meta:
  id: jumpstart_psx
  title: JumpStart Safari bitmap, palette last
  file-extension: psx
  endian: le
  imports: [../shared/jumpstart_header]
doc: An 8-bit picture, from the bottom row up. The known ones have 64 x 64 pixels.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [JumpStart Wildlife Safari Field Trip]
  evidence: spec
  detect: {require: header.is_sound}
  length: header.len_file
  image: {width: header.width, height: header.height, bits: 8, pixels: pixels, palette: palette, flip: true}
seq:
  - {id: header, type: jumpstart_header}
  - {id: pixels, size: header.width * header.height}
  - {id: palette, size: 0x200}
