meta:
  id: fade_to_black_exr
  title: Fade to Black relocatable executable
  file-extension: exr
doc: Delphine's own kind of executable, which the BIOS cannot load. Its layout is unknown.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  games: [Fade to Black]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: PS-X EXR}
  - {id: data, size-eos: true}
