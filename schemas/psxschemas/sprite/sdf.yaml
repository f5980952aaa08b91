meta:
  id: sdf
  title: SDF sprite editor project
  file-extension: sdf
doc: |
  Names the files in the editor's banks: `pictures` (a TIM, or a PXL and a CLT), `cells`, `maps` and `animations`.
  `display` is the screen mode, `color` is 0 for 4 bits and 1 for 8, and `addresses` are each picture bank's places
  in video memory.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: sprite
  evidence: spec
  parser: sdf
  detect: {words: [TIM0, CEL0]}
