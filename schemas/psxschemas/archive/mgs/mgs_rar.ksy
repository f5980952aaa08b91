meta:
  id: mgs_rar
  title: Metal Gear Solid sNRJ1F member
  file-extension: cr
  endian: le
doc: The `.cr` file of the credits stage, unrelated to RAR archives. Only its tag is known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: sNRJ1F}
  - {id: body, size-eos: true}
