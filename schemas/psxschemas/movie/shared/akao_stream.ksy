meta:
  id: akao_stream
  title: The header of Square's streamed sound
  endian: le
doc: It comes before the SPU ADPCM of one channel for one frame.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: signature, type: u4be, doc: '"AKAO", in a sector that has sound.'}
  - {id: frame, type: u4, doc: From 0.}
  - {id: unused, size: 8}
  - {id: len_remaining, type: u4, doc: In Chrono Cross and Legend of Mana; unknown elsewhere.}
  - {id: unknown, size: 8}
  - {id: pitch, type: u4, doc: 1000h is 44100 Hz.}
  - {id: len_data, type: u4}
  - {id: reserved, size: 0x2c}
instances:
  is_signed: {value: signature == 0x414b414f}
