meta:
  id: vab
  title: VAB sound bank
  file-extension: vab
doc: Up to 128 programs, each of up to 16 tones, and the up to 254 samples that the tones play.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  detect:
    magic: pBAV
    # Without samples after it, the header is a VH.
    require: >-
      version < 0x100 and num_programs <= 128 and num_samples < 256
      and not zero(data) and (adpcm(data) or _io.size == len_file)
    refines: vh
  length: 'len_header + (data.size > len_samples and adpcm(_io.part(len_header + len_samples, data.size - len_samples)) ? data.size : len_samples)'
  checks:
    - that: len_file == len_header + len_samples
      else: 'states a size of {len_file} bytes, where its tables give {len_header + len_samples}'
      harmless: true
  bank:
    data: data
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
