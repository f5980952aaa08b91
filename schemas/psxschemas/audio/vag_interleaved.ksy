meta:
  id: vag_interleaved
  title: Interleaved VAG sound
  file-extension: vag
  endian: be
  encoding: ASCII
doc: A VAG of several channels, which take turns in the data.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: tool
  checks:
    - that: size_of(data) >= len_channel * channels
      else: 'is cut off: {size_of(data)} of its {len_channel * channels} bytes of sound are there'
  sound: {rate: sample_rate, channels: channels, interleave: interleave, data: data, size: len_channel}
seq:
  - {id: signature, contents: VAGi}
  - {id: version, type: u4}
  - {id: interleave, type: u4le, doc: The bytes of one channel in a row.}
  - {id: len_channel, type: u4}
  - {id: sample_rate, type: u4}
  - {id: reserved, size: 10}
  - {id: num_channels, type: u1, doc: Zero means two.}
  - {id: unused, size: 1}
  - {id: name, type: strz, size: 16}
  - {id: padding, size: 0x800 - 0x30}
  - {id: data, size-eos: true}
instances:
  channels: {value: 'num_channels == 0 ? 2 : num_channels'}
