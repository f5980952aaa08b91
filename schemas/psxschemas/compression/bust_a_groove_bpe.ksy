meta:
  id: bust_a_groove_bpe
  title: Bust A Groove byte-pair file
  file-extension: bpe
  endian: be
doc: |
  Blocks in which unused bytes stand for frequent pairs. The size of the output is not stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Bust A Groove, Bust A Groove 2]
  evidence: spec
  members:
    offset: 8
    size: len_file - 8
    codec:
      use: byte_pairs
      with: {blocks: packed-sizes}
seq:
  - {id: signature, contents: BPE_}
  - {id: len_file, type: u4}
  - {id: blocks, size: len_file - 8, doc: 'Each is a table of pairs, a 16-bit size, and that many bytes.'}
