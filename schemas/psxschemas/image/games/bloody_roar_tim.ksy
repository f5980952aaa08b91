meta:
  id: bloody_roar_tim
  title: Bloody Roar picture
  endian: le
  imports: [../shared/vram_block]
doc: A TIM with no palette and the id 13h. The known files hold 16 rows of 256 colours, probably palettes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Bloody Roar, Bloody Roar 2]
  evidence: spec
  detect:
    require: flags == 2 and block.width > 0 and block.len_block == 12 + block.width * block.height * 2
  length: 8 + block.len_block
  image: {width: block.width, height: block.height, bits: 16, pixels: block.data}
seq:
  - {id: signature, contents: [0x13, 0, 0, 0]}
  - {id: flags, type: u4}
  - {id: block, type: vram_block}
