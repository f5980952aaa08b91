meta:
  id: vag
  title: VAG sound
  file-extension: vag
doc: |
  One sample for the sound chip, with a big-endian header. The flags of its blocks mark the loop and the end.
  It is stereo if its header says so, if the word `STEREO` or a second header follows, if it is named `.VIG`,
  `.VAS` or `.SWAG`, or if it is a `.L` file with a `.R` beside it. HEVAG is recognised, but not decoded.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  companions:
    other_side: {name: '*.r', optional: true}
  detect:
    magic: {any-of: [VAGp, [0, 0, 0, 0]]}
    require: >-
      signature[0] != 0
      or (sample_rate >= 1000 and sample_rate <= 96000 and len_data >= 16 and adpcm(_io.part(48, len_data - 48)))
    weak: >-
      sample_rate > 192000 or len_data < 16 or not (is_hevag or adpcm(_io.part(48, max(16, len_data - 48))))
      or (signature[0] == 0 and (adpcm_blocks(data) < 8 or data.size + 48 < len_data or data.size > len_data + 48))
    names: ['*.vag', '*.vig', '*.vas', '*.swag', '*.l']
    parents: colony_wars_vag_wad
    scan:
      - 56 41 47 70
      - {is: 00000000 00000000 00000000 00?????0 0000AC44 00000000 00000000 00000000, hint: true}
      - {is: 00000000 00000000 00000000 00?????0 0000BB80 00000000 00000000 00000000, hint: true}
      - {is: 00000000 00000000 00000000 00?????0 00007D00 00000000 00000000 00000000, hint: true}
      - {is: 00000000 00000000 00000000 00?????0 00005DC0 00000000 00000000 00000000, hint: true}
      - {is: 00000000 00000000 00000000 00?????0 00005622 00000000 00000000 00000000, hint: true}
      - {is: 00000000 00000000 00000000 00?????0 00002B11 00000000 00000000 00000000, hint: true}
  length: >-
    present(ofs_second_header) ? min(_io.size, 2 * align(48 + len_data, ofs_second_header))
    : num_channels == 2 ? 48 + 2 * len_data
    : is_labelled_stereo or _name.upper.ends_with(".VIG") or _name.upper.ends_with(".VAS")
    or _name.upper.ends_with(".SWAG") ? 48 + data.size
    : 48 + adpcm_size(data, len_data)
  checks:
    - that: data.size + 64 >= len_data
      else: 'is cut off: {data.size} of its {len_data} bytes of sound are there'
    - that: not is_labelled_stereo
      else: is marked as stereo, but gives no interleave; one block is assumed
      harmless: true
  sound:
    codec: {use: spu_adpcm, if: not is_hevag}
    rate: sample_rate
    data: >-
      present(ofs_second_header) or (_name.upper.ends_with(".SWAG") and text(bytes(_io.size / 2, 4)) == "VAGp")
      ? _io : _io.part(is_labelled_stereo ? 64 : 48)
    skip: >-
      present(ofs_second_header) or (_name.upper.ends_with(".SWAG") and text(bytes(_io.size / 2, 4)) == "VAGp")
      ? 48 : 0
    right: {data: other_side.part(48), if: '_name.upper.ends_with(".L") and present(other_side)'}
    channels: >-
      present(ofs_second_header) or is_labelled_stereo or _name.upper.ends_with(".VIG")
      or _name.upper.ends_with(".VAS") or _name.upper.ends_with(".SWAG") ? 2 : num_channels
    # The channels share equally a turn that is longer than the data.
    interleave: >-
      present(ofs_second_header) ? ofs_second_header : _name.upper.ends_with(".SWAG") ? align(_io.size, 16) : 16
    size: 'len_data == 0 ? _io.size : adpcm_size(data, len_data)'
