meta:
  id: mgs_oar
  title: Metal Gear Solid OAR file
  file-extension: oar
doc: Only its signature is known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx: {family: model, games: [Metal Gear Solid], evidence: spec, depth: identify}
seq:
  - {id: signature, contents: OARa}
  - {id: body, size-eos: true}
