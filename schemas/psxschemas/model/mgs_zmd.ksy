meta:
  id: mgs_zmd
  title: Metal Gear Solid ZMD file
  file-extension: zmd
doc: Only its signature is known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx: {family: model, games: [Metal Gear Solid], evidence: spec, depth: identify}
seq:
  - {id: signature, contents: KMDa}
  - {id: body, size-eos: true}
