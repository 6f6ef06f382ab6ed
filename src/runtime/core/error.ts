export type LtrlErrorCode
  = | 'INVALID_CONFIG'
    | 'INVALID_LITERAL'
    | 'UNKNOWN_LITERAL'
    | 'UNKNOWN_KEY'
    | 'UNKNOWN_CODE'
    | 'UNKNOWN_TARGET'
    | 'MISSING_CASE'
    | 'INVALID_FLAGS'
    | 'UNKNOWN_BITS'
    | 'INVALID_ROW'
    | 'INVALID_STATE'
    | 'RUNTIME_OVERRIDE'

/** Everything nuxt-ltrl throws. Branch on `code`: messages may be reworded. */
export class LtrlError extends Error {
  declare readonly code: LtrlErrorCode

  constructor(code: LtrlErrorCode, message: string) {
    super(message)
    this.name = 'LtrlError'
    this.code = code
  }
}

export function fail(code: LtrlErrorCode, message: string): never {
  throw new LtrlError(code, message)
}
