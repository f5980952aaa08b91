meta:
  id: cue
  title: CDRWIN cue sheet
  file-extension: cue
doc: |
  Lists a disc's tracks, in one data file or one for each track. Times count from the start of their own
  FILE. The sectors from INDEX 00 to INDEX 01 are stored; those of PREGAP and POSTGAP are not.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  parser: cue
  detect:
    words: [TRACK]
    describes: ['*.bin', '*.img', '*.iso', '*.raw']
  disc:
    tracks:
      each: tracks
      number: _.number
      mode: _.mode
      file: beside(_.file)
      offset: _.offset
      sector-size: _.sector_size
      sectors: _.num_sectors
      pregap: _.stored_pregap
      gap: _.pregap
      postgap: _.postgap
