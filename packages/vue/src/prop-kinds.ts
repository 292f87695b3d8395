// Values are checked by the driver, whose errors say more than Vue's. Vue only has to know the names, and which of
// them a bare attribute turns on.

/** Without a default of its own, Vue would make an absent boolean `false`. */
export const FLAG = { type: Boolean, default: undefined, skipCheck: true }

export const VALUE = { type: null }
