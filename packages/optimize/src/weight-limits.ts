/** A poor start can need very short steps, but shorter ones than this are lost in round-off. */
export const SHORTEST_STEP = 2 ** -40;
/** Below this error, a full step that fails has met round-off, and a shorter one will too. */
export const NEAR_ROUND_OFF = 1e-7;
