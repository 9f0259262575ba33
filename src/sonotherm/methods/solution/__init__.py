"""The fits of a solution: a mixture's, with the solvent and the solutes in place of equal components."""
