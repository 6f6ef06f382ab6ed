# This file is the literal `shipTo`.

- { iso: NO, name: Norway }
- { iso: JP, name: Japan }
- { iso: BR, name: Brazil }
