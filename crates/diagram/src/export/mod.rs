//! The ladder and the state models as files for other tools.
