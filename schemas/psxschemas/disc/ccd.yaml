meta:
  id: ccd
  title: CloneCD descriptor
  file-extension: ccd
doc: |
  The disc's table of contents, as sections of names and values. The sectors are in an IMG file of the same
  name, and their subchannels in an optional SUB file, which also gives any index 0 that the descriptor lacks.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  parser: ccd
  detect:
    words: ['[CloneCD]']
    describes: ['*.img', '*.bin']
  disc:
    catalog: disc.catalog
    tracks:
      each: pieces
      number: _.number
      mode: _.mode
      file: '"*.img"'
      sectors: _.num_sectors
      pregap: _.pregap
      address: _.address
      indexes: _.indexes
      control: _.control
      isrc: _.isrc
