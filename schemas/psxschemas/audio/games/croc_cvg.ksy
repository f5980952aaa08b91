meta:
  id: croc_cvg
  title: Croc CVG voice
  file-extension: cvg
  endian: le
doc: One sample of SPU ADPCM, whose rate is not stored. A level pack keeps the header and the data apart.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Croc]
  evidence: spec
  detect:
    require: >-
      (len_rest + 8 == _io.size or len_rest + 4 == _io.size) and unknown == 0 and flag <= 1 and len_rest % 16 == 8
      and adpcm(data)
    weak: adpcm_blocks(data) < 4
    parents: croc_wad
  checks:
    - that: not present(checksum) or checksum == checksum("sum32", _io.part(0, len_rest + 4))
      else: its checksum is wrong
  sound: {data: data}
seq:
  - {id: len_rest, type: u4, doc: Without itself and the checksum.}
  - {id: unknown, type: u4, doc: Always 0.}
  - {id: flag, type: u4, doc: '0 or 1, of unknown meaning.'}
  - {id: data, size: len_rest - 8}
  - {id: checksum, type: u4, if: _io.size >= len_rest + 8, doc: The sum of the bytes before it.}
