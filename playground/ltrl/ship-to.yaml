# This file is the literal `shipTo`.
- { key: NO, label: Norway }
- { key: JP, label: Japan }
- { key: BR, label: Brazil }
