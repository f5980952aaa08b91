meta:
  id: gex_pmsa
  title: Crystal Dynamics PMSa samples
  endian: le
doc: Samples of SPU ADPCM, end to end. Neither their sizes nor their rates are stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Gex 3: Deep Cover Gecko', Akuji the Heartless, 'Legacy of Kain: Soul Reaver', Walt Disney World Racing Tour]
  evidence: spec
  length: len_file
  checks:
    - that: _io.size >= len_file
      else: 'is cut off: {_io.size} of its {len_file} bytes are there'
  sound: {data: data, split: true}
seq:
  - {id: signature, contents: PMSa}
  - {id: len_file, type: u4}
  - {id: unused, size: 8}
  - {id: data, size: '(len_file < _io.size ? len_file : _io.size) - 16'}
