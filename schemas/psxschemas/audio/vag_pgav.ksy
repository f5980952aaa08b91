meta:
  id: vag_pgav
  title: Little-endian VAG sound
  file-extension: vag
  endian: le
  encoding: ISO-8859-1
doc: |
  A VAG of the PlayStation 2. One whose name starts with `Ster` has two channels in turns of 1000h or 2000h bytes.
  Nothing states which; it is taken from where the right channel repeats the header, and is otherwise 2000h.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Jak 3, Jak X]
  evidence: spec
  checks:
    - that: size_of(data) + 64 >= len_data
      else: 'is cut off: {size_of(data)} of its {len_data} bytes of sound are there'
    - that: not is_stereo or ofs_second_header != 0
      else: is stereo, but gives no interleave; 2000h bytes are assumed
      harmless: true
  sound:
    rate: sample_rate
    channels: 'is_stereo ? 2 : 1'
    data: 'ofs_second_header != 0 ? _io : _io.part(48)'
    skip: 'ofs_second_header != 0 ? 48 : 0'
    interleave: 'ofs_second_header != 0 ? ofs_second_header : 0x2000'
    size: len_data
seq:
  - {id: signature, contents: pGAV}
  - {id: version, type: u4}
  - {id: reserved, size: 4}
  - {id: len_data, type: u4, doc: For one channel.}
  - {id: sample_rate, type: u4}
  - {id: reserved_2, size: 12}
  - {id: name, type: strz, size: 16}
  - {id: data, size-eos: true}
instances:
  is_stereo: {value: 'name.length >= 4 and name.substring(0, 4) == "Ster"'}
  at_1000: {pos: 0x1000, type: str, size: 4, if: _io.size >= 0x1004}
  at_2000: {pos: 0x2000, type: str, size: 4, if: _io.size >= 0x2004}
  ofs_second_header:
    value: >-
      not is_stereo ? 0 : _io.size >= 0x1004 and at_1000 == "pGAV" ? 0x1000
      : _io.size >= 0x2004 and at_2000 == "pGAV" ? 0x2000 : 0
