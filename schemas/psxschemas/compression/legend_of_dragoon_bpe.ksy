meta:
  id: legend_of_dragoon_bpe
  title: Legend of Dragoon byte-pair file
  file-extension: ov_
  endian: le
doc: |
  Overlays and archive members, in blocks in which unused bytes stand for frequent pairs.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Legend of Dragoon]
  evidence: spec
  members:
    body: blocks
    codec:
      use: byte_pairs
      size: len_unpacked
      with: {blocks: unpacked-sizes}
seq:
  - {id: len_unpacked, type: u4}
  - {id: signature, contents: [BPE, 0x1a]}
  - {id: blocks, size-eos: true, doc: 'Each is the size of its output, a table of pairs, and bytes. A size of 0 ends them.'}
