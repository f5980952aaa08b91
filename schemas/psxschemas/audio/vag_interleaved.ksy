meta:
  id: vag_interleaved
  title: Interleaved VAG sound
  file-extension: vag
  endian: be
  encoding: ISO-8859-1
doc: |
  `VAGi` has several channels, which take turns in the data from 800h. `VAG1` has one channel and `VAG2` two, in
  turns of 800h bytes, straight after the header.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: tool
  detect:
    magic: {any-of: [VAGi, VAG1, VAG2]}
    require: sample_rate <= 192000 and num_channels <= 16
  length: >-
    _io.size - size_of(data) + channels * (signature == "VAGi" ? align(len_channel, max(interleave, 16)) : len_channel)
  checks:
    - that: size_of(data) >= len_channel * channels
      else: 'is cut off: {size_of(data)} of its {len_channel * channels} bytes of sound are there'
  sound:
    rate: sample_rate
    channels: channels
    interleave: 'signature == "VAGi" ? interleave : 0x800'
    data: data
    size: len_channel
seq:
  - {id: signature, type: str, size: 4}
  - {id: version, type: u4}
  - {id: interleave, type: u4le, doc: 'For `VAGi`: the bytes of one channel in a row.'}
  - {id: len_channel, type: u4}
  - {id: sample_rate, type: u4}
  - {id: reserved, size: 10}
  - {id: num_channels, type: u1, doc: Zero means two.}
  - {id: unused, size: 1}
  - {id: name, type: strz, size: 16}
  - {id: padding, size: 0x800 - 0x30, if: signature == "VAGi"}
  - {id: data, size-eos: true}
instances:
  channels: {value: 'signature == "VAG1" ? 1 : signature == "VAG2" or num_channels == 0 ? 2 : num_channels'}
