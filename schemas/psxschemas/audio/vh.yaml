meta:
  id: vh
  title: VH sound bank header
  file-extension: vh
doc: The header of a VAB. Its samples are in the VB beside it; opening either file gives the whole bank.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  companions:
    body: {name: '*.vb', optional: true}
  detect:
    magic: pBAV
    require: version < 0x100 and num_programs <= 128 and num_samples < 256
    scan: 70 42 41 56
  length: len_header
  checks:
    - that: len_file == len_header + len_samples
      else: 'states a size of {len_file} bytes, where its tables give {len_header + len_samples}'
      harmless: true
  bank:
    data: body
    sizes: sample_sizes.slice(0, num_samples + 1).map(_ * 8)
    volume: volume
    pan: pan
    programs:
      each: tone_blocks.where(present(_.program))
      number: _.program
      volume: programs[_.program].volume
      pan: programs[_.program].pan
      tones:
        each: _.tones.slice(0, programs[_.program].num_tones)
        sample: _.sample
        lowest: _.lowest_key
        highest: _.highest_key
        center: _.center
        fine: _.shift
        volume: _.volume
        pan: _.pan
        bend: max(_.bend_down, _.bend_up)
        envelope: _.adsr_1 + (_.adsr_2 << 16)
        reverb: (_.mode & 4) != 0
