meta:
  id: cue
  title: CDRWIN cue sheet
  file-extension: cue
doc: |
  Lists a disc's tracks, in one data file or one for each track. Times count from the start of their own
  FILE. The sectors from INDEX 00 to INDEX 01 are stored; those of PREGAP and POSTGAP are not.
  `pieces` holds the part of each track that lies in each file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  parser: cue
  detect:
    words: [TRACK]
    describes: ['*.bin', '*.img', '*.iso', '*.raw']
  disc:
    catalog: catalog
    tracks:
      each: pieces
      number: _.number
      mode: _.mode
      file: _.file
      offset: _.offset
      sector-size: _.sector_size
      big-endian: _.big_endian
      sectors: _.num_sectors
      pregap: _.pregap
      gap: _.gap
      postgap: _.postgap
      indexes: _.indexes
      control: _.control
      isrc: _.isrc
