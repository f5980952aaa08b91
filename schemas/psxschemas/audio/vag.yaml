meta:
  id: vag
  title: VAG sound
  file-extension: vag
doc: One sample for the sound chip, with a big-endian header. The flags of its blocks mark the loop and the end.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  detect:
    magic: {any-of: [VAGp, [0, 0, 0, 0]]}
    require: signature[0] != 0 or (sample_rate >= 1000 and sample_rate <= 96000 and len_data >= 16)
    weak: signature[0] == 0
  length: 48 + len_data + 48
  checks:
    - that: data.size + 64 >= len_data
      else: 'is cut off: {data.size} of its {len_data} bytes of sound are there'
  sound: {rate: sample_rate, data: data, size: len_data + 48}
