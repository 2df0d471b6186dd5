//! Plans with bends, for graphs that straight edges cannot draw.
