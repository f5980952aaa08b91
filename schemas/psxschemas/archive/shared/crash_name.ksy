meta:
  id: crash_name
  title: A file name in Crash Bandicoot
  endian: le
doc: Five characters of six bits. The last is the extension.
seq:
  - {id: code, type: u4, doc: Bit 0 is set. The game clears it once it has put a pointer here.}
instances:
  is_name: {value: code & 0x80000001 == 1}
  alphabet: {value: '"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_!"'}
  text:
    value: >-
      alphabet.substring(code >> 25 & 63, (code >> 25 & 63) + 1)
      + alphabet.substring(code >> 19 & 63, (code >> 19 & 63) + 1)
      + alphabet.substring(code >> 13 & 63, (code >> 13 & 63) + 1)
      + alphabet.substring(code >> 7 & 63, (code >> 7 & 63) + 1)
      + "." + alphabet.substring(code >> 1 & 63, (code >> 1 & 63) + 1)
