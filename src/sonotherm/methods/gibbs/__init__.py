"""One Gibbs function, fitted at once to all the sound speeds, densities and heat capacities of a liquid."""
