import type { ALLOWED as WORDS } from './allowed.development'

/** The words for what an option allows. Only the development build has them. */
export const ALLOWED: Partial<typeof WORDS> = {}
